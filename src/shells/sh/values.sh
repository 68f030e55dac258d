# shellcheck shell=bash disable=SC2034,SC2154
# The values that the parameters in `ids` offer for `word`. The variables are the offer's.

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
