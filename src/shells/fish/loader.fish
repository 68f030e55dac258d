# Reads the program's tables from the cache, or else asks it for them, so this text stays right after an upgrade.
function _argloom_PROGRAM_load -a program
    set -l argloom_file (command -s -- $program); or return
    set -l argloom_cache $HOME/.cache/__CACHE__
    string match -q '/*' -- "$XDG_CACHE_HOME"; and set argloom_cache $XDG_CACHE_HOME/__CACHE__
    # Before 3.6, fish cannot compare files.
    test / -ef / 2>/dev/null; or set argloom_cache ''
    set -l argloom_entry
    set -l argloom_cached
    set -l argloom_read _argloom_PROGRAM_read
    if test "$_argloom_PROGRAM_loaded[1]" = $argloom_file
        set argloom_entry $_argloom_PROGRAM_loaded[2]
    else if test "$_argloom_PROGRAM_state" != reloaded -a -O $argloom_cache
        $argloom_read $argloom_cache/index
    end
    set -g _argloom_PROGRAM_state used
    if not set -q argloom_entry[1]
        set -l reply (ARGLOOM_TAB_FILE=$argloom_file ARGLOOM_TAB_CACHE=$argloom_cache \
            command $argloom_file __argloom 1 tables fish </dev/null 2>/dev/null)
        set -l first (contains -i -- '#argloom-begin' $reply)
        set -l last (contains -i -- '#argloom-end' $reply)
        if test -z "$first" -o -z "$last"
            test -z "$ARGLOOM_DEBUG"; or printf '\nargloom: no tables from: %s __argloom 1 tables fish\n' $argloom_file >&2
            return
        end
        printf '%s\n' $reply[$first..$last] | source
        set -q argloom_cached[1]; or set -g _argloom_PROGRAM_loaded $argloom_file $argloom_entry
    end
    $argloom_entry $argv
end
# Runs a file of the cache, if it is the user's own and has not been cut short.
function _argloom_PROGRAM_read -S
    test -O $argv -a -r $argv; and string match -q '#argloom-whole' <$argv; and source $argv
end
# Loading this again forgets the tables, unless fish does so by itself, for a Tab.
if set -q _argloom_PROGRAM_state; and test "$(status current-command)" != fish
    set -e _argloom_PROGRAM_loaded
    set -g _argloom_PROGRAM_state reloaded
end
