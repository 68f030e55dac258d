# argloom's scanner for fish: one word in, the next state out. It mirrors sh/walker.sh, function by function.
# Its functions share the scan's variables (-S). It starts no process.
# A command substitution costs as much as twenty builtins, so named groups do the work where they can.

# Usage: scan READER TABLES ROOT ARG...
# Declares the scanner's state and enters the root. READER gets the ARGs, and gives each word to `feed`.
function _argloom_WALKER_scan -S
    set -l tables $argv[2]
    # The tables set these.
    set -l grammar
    set -l names
    set -l default_command
    set -l plugins
    set -l nested_plugins
    set -l keeps_unknown
    set -l options_end_after
    set -l awaits_dashes
    set -l command_at
    set -l operands
    set -l child
    set -l yields
    set -l hit
    # The last option word that was read.
    set -l hit_id
    set -l hit_least
    set -l hit_most
    set -l hit_kind
    set -l hit_pass
    set -l hit_switches
    set -l mentions
    set -l inline
    set -l value
    # The option that may take the next word, and those that take words again after it.
    set -l open_id
    set -l open_least
    set -l open_most
    set -l open_kind
    set -l open_pass
    set -l open_switches
    set -l open_word
    set -l after_switch
    set -l interrupted
    # The line so far. The log has ID for each use of an option, and ID=TEXT for each value. The ids in `on` may
    # exclude others, and those in `spent` are used up. The word at `foreign_at` names another program.
    set -l role
    set -l words_read
    set -l operands_read
    set -l options_ended
    set -l commands_ended
    set -l dashes
    set -l on
    set -l spent
    set -l foreign_at
    set -l plugin
    set -l lineage
    set -l log
    _argloom_WALKER_enter $argv[3]
    $argv[1] $argv[4..]
end

# Reads one word, and sets `role` to value, or as `classify` does.
function _argloom_WALKER_feed -S -a word
    set -a words_read $word
    set role value
    set -q plugin[1]; and return
    if set -q after_switch[1]
        set after_switch
        if contains -- $word true false
            _argloom_WALKER_note $hit_id $hit_switches $word
            return
        end
    end
    while set -q open_id[1]
        if contains readsInPasses $grammar; and _argloom_WALKER_interrupts $word
            set -p interrupted $open_id $open_least $open_most $open_kind $open_pass $open_switches $open_word
            set open_id
        else if _argloom_WALKER_takes $word
            _argloom_WALKER_take $word
            return
        else
            _argloom_WALKER_close
        end
    end
    _argloom_WALKER_enter_defaults_for $word
    switch $role
        case option
            _argloom_WALKER_use_option $word
        case command
            _argloom_WALKER_enter $child
        case plugin
            set plugin $plugins
            set foreign_at (count $words_read)
        case operand
            _argloom_WALKER_add_operand $word
        case dashes
            set options_ended 1
            set dashes 1
            contains commandAfterDashes $grammar; or set commands_ended 1
            _argloom_WALKER_pass_dashes
    end
    set -q interrupted[1]; and not set -q open_id[1]; and _argloom_WALKER_close
end

# A line that names no subcommand is the default command's.
function _argloom_WALKER_finish -S
    while set -q default_command[1]
        _argloom_WALKER_enter $default_command
    end
end

# A word that a command does not know is its default command's. Sets `role`.
function _argloom_WALKER_enter_defaults_for -S -a word
    _argloom_WALKER_classify $word
    while set -q default_command[1]; and contains $role operand unknown dashes
        test $role = dashes; and contains commandAfterDashes $grammar; and return
        _argloom_WALKER_enter $default_command
        _argloom_WALKER_classify $word
    end
end

# Sets `role` for a word that is no option's value: dashes, option, unknown, slip, command, plugin or operand.
function _argloom_WALKER_classify -S -a word
    if contains -- $word --; and test -z "$options_ended" -o -n "$awaits_dashes"
        set role dashes
    else if not set -q options_ended[1]; and _argloom_WALKER_is_option $word
        set role option
        if not _argloom_WALKER_read_option $word
            set role unknown
        else if contains tail $inline; and _argloom_WALKER_lacks_dash $word
            set role slip
        end
    else if _argloom_WALKER_find_command $word
        set role command
    else if _argloom_WALKER_is_pasted $word
        set role slip
    else if set -q plugins[1]; and not set -q commands_ended[1]; and _argloom_WALKER_suits_plugin $word; and _argloom_WALKER_is_program $plugins$word
        set role plugin
    else
        set role operand
    end
end

function _argloom_WALKER_enter -S
    set -a lineage "$tables"_$argv[1]
    set default_command
    set plugins
    set nested_plugins
    set keeps_unknown
    set options_end_after
    set awaits_dashes
    set command_at
    set operands ''
    _argloom_WALKER_call $argv[1] enter
    set -q dashes[1]; and _argloom_WALKER_pass_dashes
end

# The words after -- may have operands of their own.
function _argloom_WALKER_pass_dashes -S
    set -q awaits_dashes[1]; or return
    set awaits_dashes
    set operands_read
    set command_at
    set foreign_at
    $lineage[-1] dashes
end

function _argloom_WALKER_add_operand -S -a word
    set -l id
    if string match -rq -- '^(?<id>\S+)' $operands[1]
        set -a log $id=$word
        set -a on $id
    end
    # The last row stands for every later position.
    set -q operands[2]; and set -e operands[1]
    set -a operands_read $word
    set commands_ended 1
    if set -q command_at[1]; and set -q operands_read[$command_at]; and not set -q foreign_at[1]
        set foreign_at (count $words_read)
    end
    set -q options_end_after[1]; and set -q operands_read[$options_end_after]; and set options_ended 1
end

function _argloom_WALKER_use_option -S
    while set -q mentions[1]
        set -l id $mentions[1]
        set -l limit $mentions[2]
        set -e mentions[1..2]
        set -a log $id
        set -a on $id
        switch $limit
            case 0
            case 1
                set -a spent $id
            case '*'
                test (count (string match $id $log)) -ge $limit; and set -a spent $id
        end
    end
    set -q lineage[$hit_pass]; or set commands_ended 1
    if test $hit_kind = negation
        _argloom_WALKER_note $hit_id $hit_switches false
        return
    else if not set -q inline[1]; and test $hit_most = 0
        contains switchTakesTrueOrFalse $grammar; and contains $hit_kind flag bare; and set after_switch 1
        return
    end
    set open_id $hit_id
    set open_least $hit_least
    set open_most $hit_most
    set open_kind $hit_kind
    set open_pass $hit_pass
    set open_switches $hit_switches
    set open_word $argv[1]
    set -q inline[1]; or return
    contains inlineValueIsLast $grammar; and set open_most 1
    _argloom_WALKER_take $value
end

function _argloom_WALKER_note -S -a id switches text
    set -a log $id=$text
    test $switches = 1; and _argloom_WALKER_is_false $text; and set on (string match -v $id $on '')
end

function _argloom_WALKER_take -S
    _argloom_WALKER_note $open_id $open_switches $argv[1]
    if contains -- $open_most 0 1
        _argloom_WALKER_close
    else
        set open_least (math $open_least - 1)
        set open_most (math $open_most - 1)
    end
end

# An option that was interrupted goes on taking values.
function _argloom_WALKER_close -S
    set open_id $interrupted[1]
    set -q open_id[1]; or return
    set open_least $interrupted[2]
    set open_most $interrupted[3]
    set open_kind $interrupted[4]
    set open_pass $interrupted[5]
    set open_switches $interrupted[6]
    set open_word $interrupted[7]
    set -e interrupted[1..7]
end

# Whether this word is an option of an earlier pass than the open one.
function _argloom_WALKER_interrupts -S -a word
    _argloom_WALKER_is_option $word; and _argloom_WALKER_read_option $word; and test $hit_pass -lt $open_pass
end

# Whether the open option takes this word.
function _argloom_WALKER_takes -S -a word
    if test $open_least -gt 0
        contains requiredTakesAnyWord $grammar; or not _argloom_WALKER_is_option $word; and return 0
        not contains -- $word --; and not _argloom_WALKER_read_option $word
    else if _argloom_WALKER_is_option $word; or _argloom_WALKER_is_pasted $word
        return 1
    else if not contains optionalTakesCommand $grammar; and _argloom_WALKER_find_command $word; and not set -q yields[1]
        return 1
    else
        test $open_kind = value; or contains booleanTakesAnyWord $grammar; or _argloom_WALKER_is_boolean $word
    end
end
