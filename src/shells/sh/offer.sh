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
  expected='an option'
  if [[ $word != *=* ]]; then
    # -cl may be -c l, or the start of -clean. The start of a long name can be nothing else.
    _argloom_WALKER_offer_options
    [[ $word != --* ]] || return 0
  fi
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
  ids=$open_id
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
