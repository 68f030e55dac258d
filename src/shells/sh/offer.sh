# shellcheck shell=bash disable=SC2034,SC2154
# What may come at the cursor, once the walk has reached it. The variables are the walk's.

_argloom_WALKER_offer() {
  local word=$1 ids=${operands[0]} rule=plain listed_only='' table=${lineage[${#lineage[@]} - 1]}
  expected='an operand'
  [[ -n $ids ]] || expected='nothing, as no operand is left'
  if [[ -n $open ]] && ((least > 0)); then
    ids=$open rule=required expected="a value of $open_word"
  elif [[ -n $ended ]]; then
    rule=any
  elif _argloom_WALKER_is_option "$word" && _argloom_WALKER_read_option "$word" && [[ -n $inline ]]; then
    ids=${hit[0]} rule=any prefix=${word%"$value"}
    expected="a value after $prefix"
    if [[ ${hit[4]} == bare || ${hit[4]} == negation || (-n $greedy && $prefix == -[!-]*=) ]]; then
      ids='' expected="nothing after $prefix"
    fi
    # -cl may be -c l, or the start of -clean.
    [[ $word == *=* ]] || _argloom_WALKER_offer_options
  else
    # An open option takes any plain word ahead of the operands, but a boolean takes only its own words.
    if [[ -n $open ]]; then
      [[ $open_kind != value && -z $greedy ]] || ids=''
      ids="$open $ids" expected="a value of $open_word"
    fi
    if [[ $word == -* ]]; then
      listed_only=1 expected='an option'
      _argloom_WALKER_offer_options
    elif [[ -z $commands_ended ]] && [[ -z $open || -z $greedy ]]; then
      _argloom_WALKER_offer_commands
    fi
  fi
  [[ -z $ids ]] || _argloom_WALKER_offer_values "$ids"
}

_argloom_WALKER_offer_commands() {
  local -a rows others
  rows=() others=()
  "$table" commands
  _argloom_WALKER_add_others
  command_rows=("${rows[@]}")
  ((${#rows[@]} == 0)) || expected="a subcommand, or $expected"
}

_argloom_WALKER_offer_options() {
  local pair id out=$barred seen=' '
  local -a rows others conflicts
  rows=() others=() conflicts=()
  "$table" options
  _argloom_WALKER_add_others
  for id in "${log[@]}"; do [[ $id == *=* ]] || seen+="$id "; done
  for pair in "${conflicts[@]}"; do
    [[ $seen != *" ${pair% *} "* ]] || out+="${pair#* } "
    [[ $seen != *" ${pair#* } "* ]] || out+="${pair% *} "
  done
  # Each row starts with its option's id. Whole-array substitutions are far quicker than a loop.
  out=${out# }
  while [[ -n $out ]]; do
    id=${out%% *} out=${out#* }
    rows=("${rows[@]/#$id */}")
  done
  option_rows=("${rows[@]#* }")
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
  local rest="$1 " id row item first=1 splits_at collects items='' used=$'\n'
  local -a rows provider files
  while [[ $rest == *[0-9]* ]]; do
    id=${rest%% *} rest=${rest#* }
    rows=() provider=('') files=() splits_at='' collects=''
    "${lineage[${id%_*} - 1]}" "$id"
    # Where a word may belong to several args, the first decides whether it is a list.
    [[ -z $first || -z $splits_at ]] || _argloom_WALKER_split_list
    first=''
    if [[ -z $listed_only ]]; then
      endings+=("${files[@]}")
      [[ -z ${provider[0]} ]] || _argloom_WALKER_run_provider
    fi
    for row in "${rows[@]}"; do
      if [[ -n $delimiter || $row == -* ]]; then
        item=${row%%$'\t'*}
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

# Whether the scanner would take this text as a value here, although it starts with a dash.
_argloom_WALKER_fits() {
  case $rule in
  required) _argloom_WALKER_takes "$1" ;;
  plain) ! _argloom_WALKER_is_option "$1" ;;
  esac
}

_argloom_WALKER_run_provider() {
  local level
  local -a declarations
  if [[ ${provider[0]} == program ]]; then
    _argloom_WALKER_provide program "${ask[@]}" "${line[@]}"
  else
    declarations=()
    for level in "${lineage[@]}"; do "$level" declarations; done
    _argloom_WALKER_provide "${provider[@]}" "${word:${#prefix}}" "${log[@]}" -- "${declarations[@]}"
  fi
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
