# The values that the parameters in `ids` offer for a word. It mirrors sh/values.sh. The variables are the offer's.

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
