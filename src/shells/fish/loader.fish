# On the first Tab, asks the program for its tables, so this text stays right when the program is upgraded.
function _argloom_PROGRAM_load -a program
    if test "$_argloom_PROGRAM_loaded[1]" != $program
        set -l reply
        command -q -- $program; and set reply (command $program __argloom 1 tables fish </dev/null 2>/dev/null)
        set -l first (contains -i -- '#argloom-begin' $reply)
        set -l last (contains -i -- '#argloom-end' $reply)
        if test -z "$first" -o -z "$last"
            test -z "$ARGLOOM_DEBUG"; or printf '\nargloom: no tables from: %s __argloom 1 tables fish\n' $program >&2
            return
        end
        set -l argloom_entry
        printf '%s\n' $reply[$first..$last] | source
        set -g _argloom_PROGRAM_loaded $program $argloom_entry
    end
    $_argloom_PROGRAM_loaded[2] $program
end
