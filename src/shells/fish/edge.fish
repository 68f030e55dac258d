# Joins the walker to fish. Candidates go out unfiltered, so fish's own matching and pager apply.

# Usage: complete TABLES ROOT PROGRAM
function _argloom_WALKER_complete
    set -l found
    set -l prefix ''
    set -l endings
    set -l words
    _argloom_WALKER_read_line
    _argloom_WALKER_walk $argv[1..3] $words[2..]
    set -q found[1]; and printf '%s\n' $found
    set -q endings[1]; and _argloom_WALKER_list_paths $words[-1]
    return 0
end

# Sets `words`, unquoted and unexpanded. The last is the one at the cursor, even if it is empty.
function _argloom_WALKER_read_line -S
    set -l last
    set -l text (commandline -pc | string collect -N)
    string match -rq -- '(?s)^(?<text>.*)\n' $text
    # A backslash just before the cursor escapes nothing yet.
    string match -rq -- '(?s)^(?<last>(?:[^\\\\]|\\\\.)*+)' "$text"
    # A final x makes the word at the cursor a token.
    printf %s "$last"x | read -zat words
    string match -rq -- '(?s)^(?<last>.*)x' $words[-1]
    set words[-1] "$last"
    string match -rq '[<>]' -- $text; and _argloom_WALKER_drop_redirections
    while string match -rq -- '^\w+=' $words[1]
        set -e words[1]
    end
end

# `read` gives a quoted > and the operator alike. `commandline -o` leaves out the operator, but not its target.
function _argloom_WALKER_drop_redirections -S
    set -l plain (commandline -opc) ''
    set -l tokens $words
    set words
    while set -q tokens[2]
        if string match -rq -- '^(\d*|&)[<>]+[&?]?\z' $tokens[1]; and test $tokens[1] != "$plain[1]"
            set -e tokens[1]
        else
            set -a words $tokens[1]
        end
        set -e tokens[1] plain[1]
    end
    set -a words $tokens
end

# fish lists paths for a command that it knows nothing about, and keeps ~ and $HOME as typed.
function _argloom_WALKER_list_paths -S
    set -l typed (commandline -ct)
    if test -n $prefix
        set -l value (_argloom_WALKER_typed_value $argv[1] | string escape -n)
        # A leading ~ or $ keeps its meaning, unless the user took that away.
        string match -rq -- '\\\\[~$]|\'\$' "$typed"; or set value (string replace -r -- '^\\\\([~$])' '$1' "$value")
        set typed $value
    end
    set -l paths (complete -C "_argloom_WALKER_no_such_command $typed")
    set -l wanted (string escape --style=regex -- / $endings | string join '|')
    set -q paths[1]; and set paths (string match -er -- "(?:$wanted)(?:\t.*)?\$" $paths)
    set -q paths[1]; and printf '%s\n' $prefix$paths
end
