# shellcheck shell=bash disable=SC2034,SC2154
# What may come at the cursor, once the scanner has read the words before it.

# Usage: walk TABLES ROOT PROGRAM WORD...
# The last word is the one at the cursor. The caller declares the results, and matches them against it:
#   command_rows, option_rows, value_rows   NAME<Tab>HELP; a row that dropped out is empty
#   prefix          the start of the word that comes before a value or path
#   endings         offer directories, and files that end in one of these
#   delimiter       the word may go on after a value
#   handoff         the words from this one on, counted from 1, are another program's
#   plugin_prefix   what the name of that program starts with, if it is a plugin
#   option_ids, command_groups, value_hint   for zsh's menu
_argloom_WALKER_walk() {
  _argloom_WALKER_scan _argloom_WALKER_walk_words "$@"
}

_argloom_WALKER_walk_words() {
  local typed_path=$1 expected='the words of another program'
  local -a ask line
  ask=("$1" __argloom 1 values)
  prefix='' delimiter='' command_rows=() option_rows=() value_rows=() endings=()
  shift
  line=("$@")
  while (($# > 1)); do
    _argloom_WALKER_feed "$1"
    [[ $role != command ]] || typed_path+=" $1"
    shift
  done
  handoff=$foreign_at plugin_prefix=$plugin
  [[ -n $handoff ]] || _argloom_WALKER_offer "$1"
  [[ -z ${ARGLOOM_DEBUG-} ]] || _argloom_WALKER_explain "$1" >&2
}

# `ids` are the parameters that the word may be a value of, and `rule` says which values fit.
_argloom_WALKER_offer() {
  local word=$1 ids='' rule=any listed_only='' out=$spent table=${lineage[${#lineage[@]} - 1]} outer_names=$names
  expected='nothing, as no operand is left'
  if [[ -n $open_id ]] && ((open_least > 0)); then
    ids=$open_id rule=required expected="a value of $open_word"
  else
    _argloom_WALKER_exclude
    if [[ -n $options_ended ]]; then
      _argloom_WALKER_finish
      _argloom_WALKER_expect_operand
    elif [[ $word == -* ]]; then
      _argloom_WALKER_offer_dashed
    else
      _argloom_WALKER_offer_plain
    fi
  fi
  [[ -z $ids ]] || _argloom_WALKER_offer_values
}

# Adds to `out` the ids that a rule keeps apart from one that is on.
_argloom_WALKER_exclude() {
  local pair
  local -a conflicts
  conflicts=()
  "$table" conflicts
  for pair in "${conflicts[@]}"; do
    [[ $on != *" ${pair% *} "* ]] || out+="${pair#* } "
    [[ $on != *" ${pair#* } "* ]] || out+="${pair% *} "
  done
}

_argloom_WALKER_offer_dashed() {
  # -cl may be -c l, or the start of -clean.
  [[ $word == *=* ]] || _argloom_WALKER_offer_options
  _argloom_WALKER_enter_defaults_for "$word"
  if [[ $role == option && -n $inline ]]; then
    prefix=${word%"$value"} expected="nothing after ${word%"$value"}"
    [[ $hit_kind != bare && $hit_kind != negation ]] || return 0
    [[ ${grammar[*]} != *shortKeepsEquals* || $prefix != -[!-]*= ]] || return 0
    ids=$hit_id expected="a value after $prefix"
  else
    _argloom_WALKER_expect_value
    listed_only=1 expected='an option'
  fi
}

_argloom_WALKER_offer_plain() {
  local -a rows others
  rows=() others=()
  if [[ -z $commands_ended ]] && [[ -z $open_id || ${grammar[*]} != *optionalTakesCommand* ]]; then
    "$table" commands
    _argloom_WALKER_add_others
    command_rows=("${rows[@]}")
    # An optional value would take a plugin's name.
    [[ -z $plugins || -n $open_id ]] || _argloom_WALKER_offer_plugins
  fi
  _argloom_WALKER_finish
  _argloom_WALKER_expect_value
  ((${#command_rows[@]} == 0)) || expected="a subcommand, or $expected"
}

_argloom_WALKER_offer_plugins() {
  local row
  rows=()
  _argloom_WALKER_list_programs "$plugins" "$word"
  for row in "${rows[@]}"; do
    if _argloom_WALKER_suits_plugin "${row%?}" && ! _argloom_WALKER_find_command "${row%?}"; then command_rows+=("$row"); fi
  done
}

# An open option takes any plain word ahead of the operands, but a boolean takes only its own words.
_argloom_WALKER_expect_value() {
  rule=plain
  [[ -z $open_id ]] || ids=$open_id
  [[ -n $open_id && ($open_kind == value || ${grammar[*]} == *booleanTakesAnyWord*) ]] || _argloom_WALKER_expect_operand
  [[ -z $open_id ]] || expected="a value of $open_word"
}

_argloom_WALKER_expect_operand() {
  local id rest=${operands[0]:+${operands[0]} }
  while [[ -n $rest ]]; do
    id=${rest%% *} rest=${rest#* }
    [[ $out == *" $id "* ]] || ids+=${ids:+ }$id expected='an operand'
  done
}

_argloom_WALKER_offer_options() {
  local id rest=${out# }
  local -a rows others
  rows=() others=()
  "$table" options
  _argloom_WALKER_add_others
  # Each row starts with its option's id. Whole-array substitutions are far quicker than a loop.
  while [[ -n $rest ]]; do
    id=${rest%% *} rest=${rest#* }
    rows=("${rows[@]/#$id */}")
  done
  option_rows=("${rows[@]#* }") option_ids=("${rows[@]%% *}")
}

# An alias or --no- form shows only when no main name matches. Others are pairs: " MAIN..." and a row.
_argloom_WALKER_add_others() {
  local index
  [[ -n $word ]] || return 0
  for ((index = 0; index < ${#others[@]}; index += 2)); do
    [[ ${others[index]} == *" $word"* ]] || rows+=("${others[index + 1]}")
  done
}

_argloom_WALKER_offer_values() {
  local rest="$ids " id row item items='' key='' used=$'\n' splits_at pairs_at collects syntax lowest highest hint
  local -a rows provider files choices
  while [[ -n $rest ]]; do
    id=${rest%% *} rest=${rest#* }
    rows=() provider=('') files=() choices=() splits_at='' pairs_at='' collects='' syntax='' lowest='' highest='' hint=''
    "${lineage[${id%_*} - 1]}" "$id"
    # Where a word may belong to several args, the first decides whether it is a list.
    [[ $id != "${ids%% *}" || -z $splits_at ]] || _argloom_WALKER_split_list
    [[ -z $pairs_at ]] || _argloom_WALKER_split_pair
    if [[ -z $listed_only ]]; then
      endings+=("${files[@]}") value_hint=${value_hint:-$hint}
      [[ -z ${provider[0]} ]] || _argloom_WALKER_add_provided
    fi
    [[ -z $pairs_at ]] || _argloom_WALKER_keep_after_key
    for row in "${rows[@]}"; do
      if [[ -n $delimiter$key || $row == -* ]]; then
        item=$key${row%%$'\t'*}
        [[ $used != *$'\n'"$item"$'\n'* ]] || continue
        _argloom_WALKER_fits "$items$item" || continue
      fi
      value_rows+=("$row")
    done
  done
}

# Moves the finished items of the word to the prefix, and notes them, and those of earlier words, as used.
_argloom_WALKER_split_list() {
  local entry text=${word:${#prefix}}
  delimiter=$splits_at
  while [[ $text == *"$delimiter"* ]]; do
    entry=${text%%"$delimiter"*} text=${text#*"$delimiter"}
    items+=$entry$delimiter used+=$entry$'\n'
  done
  prefix+=$items
  [[ -n $collects ]] || return 0
  for entry in "${log[@]}"; do
    [[ $entry == "$id="* ]] || continue
    text=${entry#*=}$delimiter
    while [[ $text == *"$delimiter"* ]]; do
      used+=${text%%"$delimiter"*}$'\n' text=${text#*"$delimiter"}
    done
  done
}

# Moves a finished key, with its separator, to the prefix.
_argloom_WALKER_split_pair() {
  local text=${word:${#prefix}}
  if [[ $text == *"$pairs_at"* ]]; then
    key=${text%%"$pairs_at"*}$pairs_at
    prefix+=$key
  elif [[ $pairs_at != *= ]]; then
    # A key is followed by its value, and not by a space.
    delimiter=$pairs_at
  fi
}

# A row that holds the separator is a whole pair. Any other is a value, for whatever key is typed.
_argloom_WALKER_keep_after_key() {
  local -a all
  all=("${rows[@]}") rows=()
  for row in "${all[@]}"; do
    item=${row%%$'\t'*}
    if [[ $item != *"$pairs_at"* ]]; then
      [[ -z $key ]] || rows+=("$row")
    elif [[ $item == "$key"?* ]]; then
      rows+=("${row#"$key"}")
    fi
  done
}

# Whether the scanner would take this text as a value here, although it starts with a dash.
_argloom_WALKER_fits() {
  case $rule in
  required) _argloom_WALKER_takes "$1" ;;
  plain) ! _argloom_WALKER_is_option "$1" && ! names=$outer_names _argloom_WALKER_is_option "$1" ;;
  esac
}

# Adds the provider's rows, less those that the parser would refuse.
_argloom_WALKER_add_provided() {
  local -a all
  if [[ ${provider[0]} != source ]]; then
    "${lineage[0]}" ask
    _argloom_WALKER_ask "$key${word:${#prefix}}"
  elif [[ -z $pairs_at || -n $key ]]; then
    _argloom_WALKER_ask "${word:${#prefix}}"
  fi
  [[ -n $syntax ]] || return 0
  all=("${rows[@]}") rows=()
  for row in "${all[@]}"; do
    item=${row%%$'\t'*}
    [[ -z $splits_at || $item != *"$splits_at"* ]] || continue
    item=${item#*"$pairs_at"}
    if [[ -z $item ]] || _argloom_WALKER_accepts "$item"; then rows+=("$row"); fi
  done
}

_argloom_WALKER_accepts() {
  local choice digits=${1#[-+]}
  for choice in "${choices[@]}"; do [[ $choice != "$1" ]] || return 0; done
  ((${#choices[@]} == 0)) || return 1
  case $syntax in
  boolean) _argloom_WALKER_is_boolean "$1" ;;
  # A character may be several code points.
  character) [[ $1 == ? || $1 == *[![:ascii:]]* ]] ;;
  integer) _argloom_WALKER_is_integer "$1" ;;
  decimal) _argloom_WALKER_is_number "$1" ;;
  esac || return 1
  # Only a whole decimal number of up to 15 digits is held to the range.
  [[ -n $lowest && $digits != *[!0-9]* ]] && ((${#digits} <= 15)) || return 0
  digits=$((${1%"$digits"}10#$digits))
  ((digits >= lowest && digits <= highest))
}

_argloom_WALKER_explain() {
  local row offered=0 matching=0 paths='no paths'
  for row in "${command_rows[@]}" "${option_rows[@]}" "${value_rows[@]/#/$prefix}"; do
    [[ -z $row ]] || offered=$((offered + 1))
    [[ -z $row || $row != "$1"* ]] || matching=$((matching + 1))
  done
  ((${#endings[@]} == 0)) || paths=paths
  printf '\nargloom: in %s, expecting %s\n' "$typed_path" "$expected"
  printf "argloom: %s of %s known words start with '%s'; %s are offered\n" "$matching" "$offered" "$1" "$paths"
}
