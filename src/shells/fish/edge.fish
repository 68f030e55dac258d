# Joins the walker to fish. Candidates go out unfiltered, so fish's own matching and pager apply.

# Usage: complete TABLES ROOT PROGRAM [LINE...]
function _argloom_WALKER_complete
    set -l found
    set -l prefix ''
    set -l endings
    set -l handoff
    set -l plugin_prefix
    set -l words
    set -l literal
    set -l assignments
    set -l private
    _argloom_WALKER_read_line $argv[4..]
    _argloom_WALKER_walk $argv[1..3] $words[2..]
    test -n "$handoff"; and _argloom_WALKER_hand_off
    if set -q literal[1]
        # Behind ~/ or $NAME/, a candidate matches by the folder that it stands for.
        set -a found $literal(string replace -rf -- '^'(string escape --style=regex -- $words[-1]) '' $found '')
        set words[-1] $literal
    end
    set -q found[1]; and printf '%s\n' $found
    set -q endings[1]; and _argloom_WALKER_list_paths $words[-1]
    return 0
end

function _argloom_WALKER_is_program
    command -q -- $argv[1]
end

# Usage: list_programs PREFIX TYPED
# Appends a row for each program on PATH that starts with both, less the prefix.
function _argloom_WALKER_list_programs -S
    set -l programs
    for file in $PATH/$argv[1]$argv[2]*
        test -f $file -a -x $file; and set -a programs $file
    end
    set -q programs[1]; and set -a rows (string replace -rf -- '^.*/\Q'$argv[1]'\E([^/[:cntrl:]]+)\z' '$1'\t $programs)
end

# The walker counts from the word after the program.
function _argloom_WALKER_hand_off -S
    set -l theirs $words[(math $handoff + 1)..-2]
    set theirs[1] "$plugin_prefix$theirs[1]"
    set theirs (string escape -- $theirs) "$(commandline -ct)"
    complete -C "$theirs"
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
    set -q paths[1]; and set paths (string match -eri -- "(?:$wanted)(?:\t.*)?\$" $paths)
    set -q paths[1]; and printf '%s\n' $prefix$paths
end
