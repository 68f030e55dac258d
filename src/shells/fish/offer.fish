# What may come at the cursor, once the walk has reached it. The variables are the walk's.

function _argloom_WALKER_offer -S -a word
    set -l ids $operands[1]
    set -l rule plain
    set -l listed_only
    set -l expected 'an operand'
    test -n $ids; or set expected 'nothing, as no operand is left'
    if set -q open[1]; and test $least -gt 0
        set ids $open[1]
        set rule required
        set expected "a value of $open[4]"
    else if set -q ended[1]
        set rule any
    else if _argloom_WALKER_is_option $word; and _argloom_WALKER_read_option $word; and set -q value[1]
        set ids $hit[1]
        set rule any
        set prefix (string sub -l (math (string length -- $word) - (string length -- $value)) -- $word)
        set expected "a value after $prefix"
        if set -q greedy[1]; and string match -rq -- '(?s)^-[^-].*=\z' $prefix; or contains $hit[5] bare negation
            set ids ''
            set expected "nothing after $prefix"
        end
        # -cl may be -c l, or the start of -clean.
        string match -q -- '*=*' $word; or _argloom_WALKER_offer_options $word
    else
        # An open option takes any plain word ahead of the operands, but a boolean takes only its own words.
        if set -q open[1]
            test $open[2] = value; or set -q greedy[1]; and set ids ''
            set ids "$open[1] $ids"
            set expected "a value of $open[4]"
        end
        if string match -q -- '-*' $word
            set listed_only 1
            set expected 'an option'
            _argloom_WALKER_offer_options $word
        else if not set -q commands_ended[1]; and not test -n "$open" -a -n "$greedy"
            _argloom_WALKER_offer_commands $word
        end
    end
    string match -rqa -- '(?<ids>\S+)' $ids; and _argloom_WALKER_offer_values $word $ids
    test -z "$ARGLOOM_DEBUG"; or _argloom_WALKER_explain $word >&2
end

function _argloom_WALKER_offer_commands -S
    set -l rows
    set -l others
    $lineage[-1] commands
    _argloom_WALKER_add_others $argv[1]
    set -a found $rows
    set -q rows[1]; and set expected "a subcommand, or $expected"
end

function _argloom_WALKER_offer_options -S
    set -l rows
    set -l others
    set -l conflicts
    set -l out $barred
    $lineage[-1] options
    _argloom_WALKER_add_others $argv[1]
    if set -q log[1]; and set -q conflicts[1]
        set -l seen (string match -v '*=*' $log | string join '|')
        set -a out (string replace -rf "^(?:$seen) " '' $conflicts)
        set -a out (string replace -rf " (?:$seen)\$" '' $conflicts)
    end
    # Each row starts with its option's id.
    set -q out[1]; and set out (string join '|' $out)
    set -q rows[1]; and set -a found (string replace -rf -- "^(?!(?:$out) )\S+ " '' $rows)
end

# An alias or --no- form shows only when no main name matches. Others are pairs: " MAIN..." and a row.
function _argloom_WALKER_add_others -S -a word
    test -n $word; and set -q others[1]; or return
    set -l main
    for other in $others
        if not set -q main[1]
            set main $other
            continue
        end
        string replace -q -- " $word" '' $main; or set -a rows $other
        set main
    end
end

# Usage: offer_values WORD ID...
function _argloom_WALKER_offer_values -S -a word
    set -l items ''
    set -l used
    set -l first 1
    for id in $argv[2..]
        set -l rows
        set -l provider
        set -l files
        set -l splits_at
        set -l collects
        set -l level
        string match -rq -- '^(?<level>\d+)' $id
        $lineage[$level] $id
        # Where a word may belong to several args, the first decides whether it is a list.
        set -q first[1]; and set -q splits_at[1]; and _argloom_WALKER_split_list $word $id
        set first
        if not set -q listed_only[1]
            set -a endings $files
            set -q provider[1]; and _argloom_WALKER_run_provider $word
        end
        if set -q used[1]; or string match -q -- '-*' $rows ''
            for row in $rows
                set -l item (string split -f1 \t -- $row)
                not contains -- $item $used; and _argloom_WALKER_fits $items$item; and set -a found $prefix$row
            end
        else
            set -a found $prefix$rows
        end
    end
end

# Moves the finished items of the word to the prefix, and notes them, and those of earlier words, as used.
function _argloom_WALKER_split_list -S -a word id
    set used (_argloom_WALKER_typed_value $word | string split -- $splits_at)
    set -e used[-1]
    for item in $used
        set items $items$item$splits_at
    end
    set prefix $prefix$items
    set -q collects[1]; and set -a used (string replace -rf -- "^$id=" '' '' $log | string split -- $splits_at)
end

function _argloom_WALKER_typed_value -S
    string sub -s (math (string length -- $prefix) + 1) -- $argv[1]
end

# Whether the scanner would take this text as a value here, although it starts with a dash.
function _argloom_WALKER_fits -S
    switch $rule
        case required
            _argloom_WALKER_takes $argv[1]
        case plain
            not _argloom_WALKER_is_option $argv[1]
        case any
            true
    end
end

function _argloom_WALKER_run_provider -S
    set -l question program $ask $line
    if test $provider[1] = command
        set -l declarations
        for level in $lineage
            $level declarations
        end
        set question $provider (_argloom_WALKER_typed_value $argv[1] | string collect -a) $log -- $declarations
    end
    set -a rows (ARGLOOM_DEBUG="$ARGLOOM_DEBUG" command sh -c $_argloom_WALKER_provider argloom $question)
end

function _argloom_WALKER_explain -S -a word
    set -l matching
    set -q found[1]; and set matching (string match -er -- '^'(string escape --style=regex -- $word) $found)
    set -l paths 'no paths'
    set -q endings[1]; and set paths paths
    printf '\nargloom: in %s, expecting %s\n' "$typed_path" $expected
    printf "argloom: %s of %s known words start with '%s'; %s are offered\n" (count $matching) (count $found) $word $paths
end
