# The walker for fish: from words and tables to candidates. It mirrors argloom's scanner.
# Its functions share the walk's variables (-S). It starts no process, but for a provider.
# A command substitution costs as much as twenty builtins, so named groups do the work where they can.

# Usage: walk TABLES ROOT PROGRAM WORD...
# The last word is the one at the cursor. The caller declares the results, and matches them against it:
#   found     WORD<Tab>HELP
#   prefix    the start of the word that comes before a value or path
#   endings   offer directories, and files that end in one of these
function _argloom_WALKER_walk -S
    set -l tables $argv[1]
    set -l ask $argv[3] __argloom 1 values
    set -l typed_path $argv[3]
    set -l line $argv[4..]
    set -l lineage
    set -l names
    set -l operands
    set -l options_first
    set -l greedy
    set -l ended
    set -l commands_ended
    set -l log
    set -l barred
    set -l hit
    set -l mentions
    set -l value
    # The option that may take the next word, as ID KIND PASS WORD, and the words that it needs and can take.
    set -l open
    set -l least
    set -l most
    set -l interrupted

    _argloom_WALKER_enter $argv[2]
    for word in $argv[4..-2]
        switch $word
            case '~/*' '$HOME/*'
                # The shell would expand these before the program saw them.
                _argloom_WALKER_feed $HOME/(string split -m1 -f2 / -- $word | string collect -a)
            case '*'
                _argloom_WALKER_feed $word
        end
    end
    _argloom_WALKER_offer $argv[-1]
end

function _argloom_WALKER_enter -S
    set -a lineage "$tables"_$argv[1]
    set options_first
    set operands ''
    # A cached script reads each table on its first use.
    functions -q $lineage[-1]; or "$tables"_load $argv[1]
    $lineage[-1] enter
end

# Sets hit to TABLE for a subcommand, or ID LIMIT LEAST MOST KIND PASS for an option.
function _argloom_WALKER_find -S
    set hit
    functions -q "$tables"_$names; or "$tables"_load $names
    "$tables"_$names $argv[1]
    set -q hit[1]
end

function _argloom_WALKER_feed -S -a word
    while set -q open[1]
        if set -q greedy[1]; and _argloom_WALKER_is_option $word; and _argloom_WALKER_read_option $word; and test $hit[6] -lt $open[3]
            set -p interrupted $open $least $most
            break
        else if _argloom_WALKER_takes $word
            _argloom_WALKER_take $word
            return
        end
        _argloom_WALKER_close
    end
    if not set -q ended[1]; and contains -- $word --
        set ended 1
        set -q greedy[1]; or set commands_ended 1
        return
    else if not set -q ended[1]; and _argloom_WALKER_is_option $word
        _argloom_WALKER_read_option $word; and _argloom_WALKER_use_option $word
        return
    else if not set -q commands_ended[1]; and _argloom_WALKER_find $word; and not set -q hit[2]
        set -a typed_path $word
        _argloom_WALKER_enter $hit
        return
    end
    set -a ended $options_first
    set -l id
    string match -rq -- '^(?<id>\S+)' $operands[1]; and set -a log $id=$word
    # The last row stands for every later position.
    set -q operands[2]; and set -e operands[1]
    set commands_ended 1
end

# Under commander, an option that one from an earlier pass interrupted goes on taking values.
function _argloom_WALKER_close -S
    set open $interrupted[1 2 3 4]
    set -q open[1]; or return 0
    set least $interrupted[5]
    set most $interrupted[6]
    set -e interrupted[1..6]
end

function _argloom_WALKER_take -S
    set -a log $open[1]=$argv[1]
    if contains -- $most 0 1
        _argloom_WALKER_close
    else
        set least (math $least - 1)
        set most (math $most - 1)
    end
end

# Whether the open option takes this word.
function _argloom_WALKER_takes -S -a word
    if test $least -gt 0
        set -q greedy[1]; or not _argloom_WALKER_is_option $word; and return 0
        not contains -- $word --; and not _argloom_WALKER_read_option $word
        return
    end
    _argloom_WALKER_is_option $word; and return 1
    set -q greedy[1]; and return 0
    not set -q commands_ended[1]; and _argloom_WALKER_find $word; and return 1
    test $open[2] = value; or string match -rqi -- '^(true|yes|on|false|no|off|[yt1nf0])\z' $word
end

# A lone dash is no option, nor is a negative number unless an option is spelled like it.
function _argloom_WALKER_is_option -S -a word
    switch $word
        case -
            return 1
        case -{0,1,2,3,4,5,6,7,8,9,.}'*'
            not string match -rqi -- '^-((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|0x[\da-f]+|0o[0-7]+|0b[01]+)\z' $word
            or _argloom_WALKER_find (string sub -l 2 -- $word)
            or _argloom_WALKER_find $word
        case '-*'
            return 0
        case '*'
            return 1
    end
end

# Takes apart --name=value or a cluster, and fails if an option in it is unknown. Sets mentions to
# ID LIMIT for each option, hit to the last, and value if the word holds one.
function _argloom_WALKER_read_option -S -a word
    set value
    if _argloom_WALKER_find $word
        set mentions $hit[1 2]
        return 0
    end
    set -l head
    set -l rest
    if string match -rq -- '(?s)^(?<head>[^=]*)=(?<rest>.*)' $word; and _argloom_WALKER_find $head
        set mentions $hit[1 2]
        set value "$rest"
        return 0
    end
    set mentions
    set rest $word
    string match -rq -- '(?s)^-(?<rest>[^-].*)' $word; or return 1
    while string match -rq -- '(?s)^(?<head>.)(?<rest>.*)' "$rest"
        _argloom_WALKER_find -$head; or return 1
        set -a mentions $hit[1 2]
        if string match -q -- '=*' "$rest"
            string match -rq -- '(?s)^=(?<rest>.*)' $rest
        else if test -z "$rest"; or not contains $hit[5] value boolean
            continue
        end
        set value "$rest"
        break
    end
    return 0
end

function _argloom_WALKER_use_option -S
    while set -q mentions[1]
        set -a log $mentions[1]
        switch $mentions[2]
            case 0
            case 1
                set -a barred $mentions[1]
            case '*'
                test (count (string match $mentions[1] $log)) -ge $mentions[2]; and set -a barred $mentions[1]
        end
        set -e mentions[1..2]
    end
    test $hit[5] = negation; and set -a log $hit[1]=false
    set open $hit[1 5 6] $argv[1]
    set -q greedy[1]; and test $hit[6] -ge (count $lineage); and set commands_ended 1
    set least $hit[3]
    set most $hit[4]
    if set -q value[1]
        set -q greedy[1]; and set most 0
        _argloom_WALKER_take $value
    else if test $most = 0
        _argloom_WALKER_close
    end
end
