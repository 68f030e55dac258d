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
    set expected 'an option'
    if not string match -q -- '*=*' $word
        # -cl may be -c l, or the start of -clean. The start of a long name can be nothing else.
        _argloom_WALKER_offer_options $word
        string match -q -- '--*' $word; and return
    end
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

function _argloom_WALKER_explain -S -a word
    set -l matching
    set -q found[1]; and set matching (string match -er -- '^'(string escape --style=regex -- $word) $found)
    set -l paths 'no paths'
    set -q endings[1]; and set paths paths
    printf '\nargloom: in %s, expecting %s\n' "$typed_path" $expected
    printf "argloom: %s of %s known words start with '%s'; %s are offered\n" (count $matching) (count $found) $word $paths
end
