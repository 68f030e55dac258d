# What may come at the cursor, once the scanner has read the words before it. It mirrors sh/offer.sh.

# Usage: walk TABLES ROOT PROGRAM WORD...
# The last word is the one at the cursor. The caller declares the results, and matches them against it:
#   found           WORD<Tab>HELP
#   prefix          the start of the word that comes before a value or path
#   endings         offer directories, and files that end in one of these
#   handoff         the words from this one on, counted from 1, are another program's
#   plugin_prefix   what the name of that program starts with, if it is a plugin
function _argloom_WALKER_walk -S
    _argloom_WALKER_scan _argloom_WALKER_walk_words $argv
end

function _argloom_WALKER_walk_words -S
    set -l typed_path $argv[1]
    set -l expected 'the words of another program'
    set -l ask $argv[1] __argloom 1 values
    set -l line $argv[2..]
    for word in $argv[2..-2]
        _argloom_WALKER_feed $word
        test $role = command; and set -a typed_path $word
    end
    set handoff $foreign_at
    set plugin_prefix $plugin
    set -q handoff[1]; or _argloom_WALKER_offer $argv[-1]
    test -z "$ARGLOOM_DEBUG"; or _argloom_WALKER_explain $argv[-1] >&2
end

# `ids` are the parameters that the word may be a value of, and `rule` says which values fit.
function _argloom_WALKER_offer -S -a word
    set -l ids
    set -l rule any
    set -l listed_only
    set -l out $spent
    set -l outer_names $names
    set expected 'nothing, as no operand is left'
    if set -q open_id[1]; and test $open_least -gt 0
        set ids $open_id
        set rule required
        set expected "a value of $open_word"
    else
        set -q on[1]; and _argloom_WALKER_exclude
        if set -q options_ended[1]
            _argloom_WALKER_finish
            _argloom_WALKER_expect_operand
        else if string match -q -- '-*' $word
            _argloom_WALKER_offer_dashed $word
        else
            _argloom_WALKER_offer_plain $word
        end
    end
    set -q ids[1]; and _argloom_WALKER_offer_values $word
end

# Adds to `out` the ids that a rule keeps apart from one that is on.
function _argloom_WALKER_exclude -S
    set -l conflicts
    $lineage[-1] conflicts
    set -q conflicts[1]; or return
    set -l given (string join '|' $on)
    set -a out (string replace -rf "^(?:$given) " '' $conflicts) (string replace -rf " (?:$given)\$" '' $conflicts)
end

function _argloom_WALKER_offer_dashed -S -a word
    # -cl may be -c l, or the start of -clean.
    string match -q -- '*=*' $word; or _argloom_WALKER_offer_options $word
    _argloom_WALKER_enter_defaults_for $word
    if test $role = option; and set -q inline[1]
        set prefix (string sub -l (math (string length -- $word) - (string length -- $value)) -- $word)
        set expected "nothing after $prefix"
        contains $hit_kind bare negation; and return
        contains shortKeepsEquals $grammar; and string match -rq -- '(?s)^-[^-].*=\z' $prefix; and return
        set ids $hit_id
        set expected "a value after $prefix"
    else
        _argloom_WALKER_expect_value
        set listed_only 1
        set expected 'an option'
    end
end

function _argloom_WALKER_offer_plain -S -a word
    set -l rows
    set -l others
    if not set -q commands_ended[1]; and begin
            not set -q open_id[1]; or not contains optionalTakesCommand $grammar
        end
        $lineage[-1] commands
        _argloom_WALKER_add_others $word
        set -a found $rows
        # An optional value would take a plugin's name.
        set -q plugins[1]; and not set -q open_id[1]; and _argloom_WALKER_offer_plugins
    end
    _argloom_WALKER_finish
    _argloom_WALKER_expect_value
    set -q found[1]; and set expected "a subcommand, or $expected"
end

function _argloom_WALKER_offer_plugins -S
    set rows
    _argloom_WALKER_list_programs $plugins ''
    for row in $rows
        set -l name (string split -f1 \t -- $row)
        _argloom_WALKER_suits_plugin $name; and not _argloom_WALKER_find_command $name; and set -a found $row
    end
end

# An open option takes any plain word ahead of the operands, but a boolean takes only its own words.
function _argloom_WALKER_expect_value -S
    set rule plain
    set ids $open_id
    if not set -q open_id[1]
        _argloom_WALKER_expect_operand
        return
    end
    test $open_kind = value; or contains booleanTakesAnyWord $grammar; or _argloom_WALKER_expect_operand
    set expected "a value of $open_word"
end

function _argloom_WALKER_expect_operand -S
    set -l possible
    string match -rqa -- '(?<possible>\S+)' $operands[1]
    for id in $possible
        contains $id $out; and continue
        set -a ids $id
        set expected 'an operand'
    end
end

function _argloom_WALKER_offer_options -S
    set -l rows
    set -l others
    set -l dropped
    $lineage[-1] options
    _argloom_WALKER_add_others $argv[1]
    # Each row starts with its option's id.
    set -q out[1]; and set dropped (string join '|' $out)
    set -q rows[1]; and set -a found (string replace -rf -- "^(?!(?:$dropped) )\S+ " '' $rows)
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

function _argloom_WALKER_offer_values -S -a word
    set -l items ''
    set -l key ''
    set -l used
    for id in $ids
        set -l rows
        set -l provider
        set -l files
        set -l splits_at
        set -l pairs_at
        set -l collects
        set -l syntax
        set -l choices
        set -l lowest
        set -l highest
        set -l level
        string match -rq -- '^(?<level>\d+)' $id
        $lineage[$level] $id
        # Where a word may belong to several args, the first decides whether it is a list.
        set -q splits_at[1]; and test $id = $ids[1]; and _argloom_WALKER_split_list $word
        set -q pairs_at[1]; and _argloom_WALKER_split_pair $word
        if not set -q listed_only[1]
            set -a endings $files
            set -q provider[1]; and _argloom_WALKER_add_provided $word
        end
        set -q pairs_at[1]; and _argloom_WALKER_keep_after_key
        if set -q used[1]; or string match -q -- '-*' $items$key$rows ''
            for row in $rows
                set -l item $key(string split -f1 \t -- $row)
                not contains -- $item $used; and _argloom_WALKER_fits $items$item; and set -a found $prefix$row
            end
        else
            set -a found $prefix$rows
        end
    end
end

# Moves the finished items of the word to the prefix, and notes them, and those of earlier words, as used.
function _argloom_WALKER_split_list -S -a word
    set used (_argloom_WALKER_typed_value $word | string split -- $splits_at)
    set -e used[-1]
    for item in $used
        set items $items$item$splits_at
    end
    set prefix $prefix$items
    set -q collects[1]; and set -a used (string replace -rf -- "^$id=" '' '' $log | string split -- $splits_at)
end

# Moves a finished key, with its separator, to the prefix.
function _argloom_WALKER_split_pair -S -a word
    set -l parts (_argloom_WALKER_typed_value $word | string split -m1 -- $pairs_at); or return
    set key $parts[1]$pairs_at
    set prefix $prefix$key
end

function _argloom_WALKER_typed_value -S
    string sub -s (math (string length -- $prefix) + 1) -- $argv[1]
end

# A row that holds the separator is a whole pair. Any other is a value, for whatever key is typed.
function _argloom_WALKER_keep_after_key -S
    set -l separator (string escape --style=regex -- $pairs_at)
    set -l wanted '^(?=[^\t]*'$separator')'(string escape --style=regex -- $key)'(?=[^\t])'
    test -n $key; and set wanted $wanted'|^(?![^\t]*'$separator')'
    set -q rows[1]; and set rows (string replace -rf -- "(?:$wanted)(.+)" '$1' $rows)
end

# Whether the scanner would take this text as a value here, although it starts with a dash.
function _argloom_WALKER_fits -S
    switch $rule
        case required
            _argloom_WALKER_takes $argv[1]
        case plain
            _argloom_WALKER_is_option $argv[1]; and return 1
            set -l names $outer_names
            not _argloom_WALKER_is_option $argv[1]
        case any
            true
    end
end

# Adds the provider's rows, less those that the parser would refuse.
function _argloom_WALKER_add_provided -S -a word
    set -l typed (_argloom_WALKER_typed_value $word | string collect -a)
    if test $provider[1] != source
        $lineage[1] ask
        _argloom_WALKER_ask $key$typed
    else if test -z "$pairs_at"; or test -n $key
        _argloom_WALKER_ask $typed
    end
    set -q syntax[1]; or return
    set -l all $rows
    set rows
    set -l item
    for row in $all
        string match -rq -- '^(?<item>[^\t]*)' $row
        set -q splits_at[1]; and string replace -q -- $splits_at '' $item; and continue
        set -q pairs_at[1]; and set item (string split -m1 -- $pairs_at $item)[-1]
        test -z "$item"; or _argloom_WALKER_accepts $item; and set -a rows $row
    end
end

function _argloom_WALKER_accepts -S -a text
    if set -q choices[1]
        contains -- $text $choices
        return
    end
    switch $syntax
        case boolean
            _argloom_WALKER_is_boolean $text; or return 1
        case character
            # A character may be several code points.
            string match -rq -- '^.\z|[^[:ascii:]]' $text; or return 1
        case integer
            _argloom_WALKER_is_integer $text; or return 1
        case decimal
            _argloom_WALKER_is_number $text; or return 1
    end
    # Only a whole decimal number of up to 15 digits is held to the range.
    set -q lowest[1]; and string match -rq -- '^[-+]?\d{1,15}\z' $text; or return 0
    test $text -ge $lowest -a $text -le $highest
end

function _argloom_WALKER_explain -S -a word
    set -l matching
    set -q found[1]; and set matching (string match -er -- '^'(string escape --style=regex -- $word) $found)
    set -l paths 'no paths'
    set -q endings[1]; and set paths paths
    printf '\nargloom: in %s, expecting %s\n' "$typed_path" $expected
    printf "argloom: %s of %s known words start with '%s'; %s are offered\n" (count $matching) (count $found) $word $paths
end
