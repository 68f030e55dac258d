# What one word means, given the names in scope. It mirrors sh/words.sh. The variables are the scan's.

# Usage: call TABLE KEY
# A cached script reads each table on its first use.
function _argloom_WALKER_call -S
    functions -q "$tables"_$argv[1]; or "$tables"_load $argv[1]
    "$tables"_$argv[1] $argv[2]
end

# Sets `child` to the subcommand's table, and `yields` if an optional value may take its name.
function _argloom_WALKER_find_command -S
    set child
    set yields
    set -q commands_ended[1]; or _argloom_WALKER_call $names $argv[1]
    set -q child[1]
end

# Whether a plugin may have this name, which must not be that of a subcommand's plugin.
function _argloom_WALKER_suits_plugin -S
    set -l starts (string escape --style=regex -- - $nested_plugins | string join '|')
    string match -rq -- "^(?!$starts)[^/]+\z" $argv[1]
end

function _argloom_WALKER_is_spelling -S
    set hit
    _argloom_WALKER_call $names $argv[1]
    set -q hit[1]
end

# Gives names to the fields of a spelling, and adds ID LIMIT to `mentions`.
function _argloom_WALKER_mention -S
    _argloom_WALKER_is_spelling $argv[1]; or return
    set hit_id $hit[1]
    set hit_least $hit[3]
    set hit_most $hit[4]
    set hit_kind $hit[5]
    set hit_pass $hit[6]
    set hit_switches $hit[7]
    set -a mentions $hit_id $hit[2]
    return 0
end

# Takes apart --name=value or a cluster, and fails if an option in it is unknown. If the word holds a value,
# sets `value`, and `inline` to equals or tail.
function _argloom_WALKER_read_option -S -a word
    set mentions
    set inline
    set -l head
    set -l rest
    if not string match -rq -- '(?s)^(?<head>[^=]*)=(?<rest>.*)' $word
        _argloom_WALKER_mention $word; and return 0
    else if _argloom_WALKER_mention "$head"
        set inline equals
        set value "$rest"
        return 0
    end
    string match -rq -- '(?s)^-(?<rest>[^-].*)' $word; or return 1
    while string match -rq -- '(?s)^(?<head>.)(?<rest>.*)' "$rest"
        _argloom_WALKER_mention -$head; or return 1
        if string match -rq -- '(?s)^=(?<value>.*)' "$rest"
            set inline equals
            set value "$value"
            break
        else if test -n "$rest"; and contains $hit_kind value boolean
            set inline tail
            set value $rest
            break
        end
    end
    return 0
end

# A lone dash is no option, nor is a negative number unless an option is spelled like it.
function _argloom_WALKER_is_option -S -a word
    switch $word
        case -
            return 1
        case -{0,1,2,3,4,5,6,7,8,9,.}'*'
            not _argloom_WALKER_is_number $word
            or _argloom_WALKER_is_spelling (string sub -l 2 -- $word)
            or _argloom_WALKER_is_spelling $word
        case '-*'
            return 0
        case '*'
            return 1
    end
end

function _argloom_WALKER_catches_slips -S
    not set -q keeps_unknown[1]; and not contains takesSlipsAsTyped $grammar
end

# Whether a cluster with a tail is a long name with one dash, such as -output.
function _argloom_WALKER_lacks_dash -S -a word
    set -l name
    string match -rq -- '^(?<name>[^=]*)' $word
    _argloom_WALKER_catches_slips; and _argloom_WALKER_is_spelling -$name
end

# Whether the word spells options once its typographic dashes are plain.
function _argloom_WALKER_is_pasted -S -a word
    set -l dash '(?:‐|‑|‒|–|—|―|−|﹘|﹣|－)'
    set -l letters
    not set -q options_ended[1]; and string match -rq -- "^$dash(?:$dash|-)*+(?<letters>[^=]+)" $word; or return 1
    _argloom_WALKER_catches_slips; or return 1
    set letters (string replace -ra -- $dash - $letters | string collect)
    _argloom_WALKER_is_spelling --$letters; and return 0
    # Only a number counts as a cluster's tail.
    _argloom_WALKER_read_option -$letters; or return 1
    not set -q inline[1]; or _argloom_WALKER_is_integer $value
end

function _argloom_WALKER_is_false
    string match -rqi -- '^(false|no|off|[nf0])\z' $argv[1]
end

function _argloom_WALKER_is_boolean
    string match -rqi -- '^(true|yes|on|[yt1])\z' $argv[1]; or _argloom_WALKER_is_false $argv[1]
end

function _argloom_WALKER_is_integer
    string match -rqi -- '^[-+]?(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)\z' $argv[1]
end

function _argloom_WALKER_is_number
    string match -rqi -- '^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\z' $argv[1]; or _argloom_WALKER_is_integer $argv[1]
end
