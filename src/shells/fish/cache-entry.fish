function _argloom_COPY -S
    set -g TABLES_origin $argloom_file $argloom_cache/COPY $argloom_read
    __COMPLETE__ $argv
    contains KEY $_argloom_refreshed; and return
    set -ga _argloom_refreshed KEY
    set -q argloom_cached[1]
    or command sh -c __REFRESH__ argloom $argloom_file fish $argloom_cache COPY </dev/null &>/dev/null
end

# Defines a table that the walker has reached. If its file is damaged, the program is asked for all of them.
function TABLES_load -a table
    for first in __PARTS__
        test $table -lt $first; or break
    end
    $TABLES_origin[3] $TABLES_origin[2]/$first; and return
    set -l argloom_entry
    command $TABLES_origin[1] __argloom 1 tables fish </dev/null 2>/dev/null |
        LC_ALL=C command sed -n '/^#argloom-begin$/,/^#argloom-end$/p' | source
    # A program that has changed meanwhile has other tables, so this Tab offers nothing.
    functions -q TABLES_$table; or function TABLES_$table; end
end
