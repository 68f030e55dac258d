# shellcheck shell=bash disable=SC2034,SC2154
# Turns text from the line or the environment into values, as parse/from-line.ts and parse/values.ts. The parameter
# is the loaded one. `at` is the word's place in the line, if it has one, and `place` is what messages call it.

_argloom_read_use() {
  local count=0 first=${use_at[use]} item
  _argloom_load_parameter "${uses[use]}"
  place=${use_spellings[use]}
  for at in ${use_values[use]}; do count=$((count + 1)); done
  if ((count > least && at != first)); then # if optional_values
    _argloom_quote "${texts[at]}"
    [[ -z $secret ]] || quoted='the word after it' # if secret
    greedy="; $place took $quoted as a value, so write the operand before $place or after '--'"
  fi
  [[ -z $asks && $owner_family == "$family" ]] || return 0
  at=$first
  _argloom_note_given
  [[ $repeats != error ]] || ((times[parameter] != 2)) || _argloom_complain repeated "$place can be given only once" # if repeats
  [[ $repeats == collect ]] || opened[parameter]='' # if holds_many
  if ((count > 0)) && [[ -n ${use_negated[use]} || ($most == 0 && -z $is_switch) ]]; then
    _argloom_complain invalid-value "$place takes no value"
  elif [[ -n ${use_negated[use]} ]]; then # if negated
    _argloom_store "$negated" "${negated#true}"
  elif [[ -n $counts ]]; then # if counts
    if [[ -n $most_times ]] && ((times[parameter] == most_times + 1)); then # if most_times
      at=${first_at[parameter]}
      _argloom_complain invalid-value "${places[parameter]}$too_often"
    fi
    _argloom_store "${times[parameter]}"
  elif ((count > 0)); then
    for at in ${use_values[use]}; do _argloom_read_text "${texts[at]}"; done
    at=$first
    ((count >= least)) || _argloom_complain missing-value "$place needs $least values, got $count"
  elif [[ -n $needs_value ]]; then
    _argloom_report_no_value
  else
    _argloom_open # if holds_many
    for item in "${alone[@]}"; do _argloom_store "$item" "$alone_is_off"; done
  fi
}

_argloom_report_no_value() {
  local blocker=${blockers[use]} message="$place needs a value"
  ((least < 2)) || message="$place needs $least values"
  if [[ -n $attached ]]; then
    message+=" in the same word: $place=VALUE"
  elif [[ -n $blocker ]]; then
    # With a value of its own, the blocking word could hold another option's secret.
    _argloom_first_letter "${blocker#-}"
    [[ -z $secret && (($blocker == --* && $blocker != *=*) || $blocker == "-$letter") ]] || blocker=VALUE
    message+="; for one that starts with a dash, write $place=$blocker"
  fi
  _argloom_complain missing-value "$message"
}

# The words before -- and those after it are shared apart, if an operand waits for it.
_argloom_read_operands() {
  local before='' after='' count=0 count_after=0
  _argloom_drop_values_of_unknowns
  for at in $operands_at; do
    [[ -z ${dropped[at]} ]] || continue
    if [[ -n $takers_after && -n $dashes_at ]] && ((at > dashes_at)); then # if takers_after
      after+=" $at" count_after=$((count_after + 1))
      continue
    fi
    before+=" $at" count=$((count + 1))
  done
  _argloom_share "$takers" $((count - needed)) "$before"
  _argloom_share "$takers_after" $((count_after - needed_after)) "$after" # if takers_after
}

# Usage: share OPERANDS SPARE PLACES
# The required operands are served first, and the spare words go to the leftmost that can take them.
_argloom_share() {
  local taker spare=$(($2 > 0 ? $2 : 0)) share taken more switch served=0
  local -a queue
  # shellcheck disable=SC2206
  queue=($3)
  for taker in $1; do # if is_operand
    _argloom_load_parameter "$taker"
    share=$((is_required ? least : 0)) more=$((most - share < spare ? most - share : spare))
    share=$((share + more)) spare=$((spare - more)) place=$label
    for ((taken = 0; taken < share && served < ${#queue[@]}; taken++)); do
      at=${queue[served]} served=$((served + 1))
      ((taken > 0)) || _argloom_note_given
      _argloom_read_text "${texts[at]}"
      [[ $at != "$stray" ]] || _argloom_warn_of_command "$taker" # if default_command
      [[ -z $takes_booleans ]] || continue # if takes_booleans
      [[ ${texts[at]} != true && ${texts[at]} != false ]] || _argloom_warn_of_switch "$taker" # if boolean
    done
    at=''
    ((taken == 0 || taken >= least)) || _argloom_complain missing-required "$label needs $least values, got $taken"
  done
  surplus+=" ${queue[*]:$served}"
}

_argloom_warn_of_command() {
  if _argloom_names_sibling "${texts[at]}"; then
    _argloom_quote "${texts[at]}"
    _argloom_remark warning stray-command "$at" "$quoted is an operand here; a command's name goes before its options"
  fi
  _argloom_load_command "$here"
  _argloom_load_parameter "$1"
}

_argloom_warn_of_switch() {
  ! _argloom_find_switch_before "$at" ||
    _argloom_remark warning "stray-boolean $key" "$at" "'${texts[at]}' is an operand here, not the value of $switch; for that, write $switch=${texts[at]}"
  _argloom_load_parameter "$1"
}

# It runs before the parser sets IFS and LC_ALL, which a spec may read. An empty variable counts as unset.
_argloom_copy_environment() {
  local name text
  for name in __VARIABLES__; do
    ! _argloom_get_exported "$name" || [[ -z $text ]] || environment+=("$name=$text")
  done
}

_argloom_read_environment() {
  local each name entry
  at=''
  for each in $with_variables; do
    [[ -z ${times[each]} ]] || continue
    _argloom_load_parameter "$each"
    for name in $variables; do
      for entry in "${environment[@]}"; do
        [[ $entry == "$name="* ]] || continue
        place="$label (from $name)"
        _argloom_read_variable "${entry#*=}"
        break 2
      done
    done
  done
}

# One text stands for a whole use, so several values are parted by spaces.
_argloom_read_variable() {
  local rest word
  local -a parts=()
  if [[ $1 == false && -n $takes_false ]]; then # if takes_false
    _argloom_note_given
    [[ -z $negations ]] || _argloom_store false # if negations
    off[parameter]=1
    return 0
  fi
  ! _argloom_yields_to_line "$1" || return 0 # if rules
  _argloom_note_given
  if [[ $1 == true && -n $takes_true ]]; then # if takes_true
    _argloom_store "${alone[*]}"
    return 0
  fi
  if ((least > 1)); then # if several_values
    rest=${1//[[:space:]]/ }' '
    while [[ -n $rest ]]; do
      word=${rest%% *} rest=${rest#* }
      [[ -z $word ]] || parts+=("$word")
    done
    ((${#parts[@]} == least)) || _argloom_reject "$1" "$least values" || return 0
    for word in "${parts[@]}"; do _argloom_read_text "$word"; done
    return 0
  fi
  _argloom_read_text "$1"
}

_argloom_note_given() {
  if [[ -z ${times[parameter]} ]]; then
    times[parameter]=0 places[parameter]=$place first_at[parameter]=$at in_order+=" $parameter"
    [[ -z $deprecated ]] || _argloom_remark warning "deprecated $key" "$at" "$place$deprecated" # if deprecated
  fi
  times[parameter]=$((times[parameter] + 1))
}

# Splits a word at the delimiter. An empty word empties a default list.
_argloom_read_text() {
  local rest=$1
  if [[ -z $rest && -n $empties ]]; then # if delimiter
    _argloom_open
    return 0
  fi
  while [[ -n $delimiter && $rest == *"$delimiter"* ]]; do # if delimiter
    _argloom_read_item "${rest%%"$delimiter"*}"
    rest=${rest#*"$delimiter"}
  done
  _argloom_read_item "$rest"
}

_argloom_read_item() {
  local text=$1 result pair_key='' is_false=''
  if [[ -n $pairs ]]; then # if pairs
    pair_key=${1%%"$pairs"*} text=${1#*"$pairs"}
    [[ -n $pair_key && $1 == *"$pairs"* ]] || _argloom_reject "$1" "KEY${pairs}VALUE" || return 0
  fi
  result=$text
  case $syntax in # if syntax
  boolean) _argloom_convert_boolean || return 0 ;; # if boolean
  character) _argloom_convert_character || return 0 ;; # if character
  integer | decimal) _argloom_convert_number || return 0 ;; # if lowest
  esac
  _argloom_check_choices || return 0 # if choices
  _argloom_store "$result" "$is_false"
}

# Usage: store VALUE IS_FALSE
_argloom_store() {
  off[parameter]=${2:+$can_be_off} # if rules
  _argloom_open # if holds_many
  if [[ -n $pairs ]]; then # if pairs
    _argloom_store_pair "$1"
    return 0
  fi
  _argloom_variable put "$1"
}

_argloom_open() {
  [[ -z $holds_many || -n ${opened[parameter]} ]] || _argloom_variable clear
  opened[parameter]=1
}

# A key keeps its first place. Keys that are whole numbers come first, as they do in JavaScript.
_argloom_store_pair() {
  local item new=$pair_key$pairs$1
  local -a items=()
  _argloom_variable get
  _argloom_variable clear
  for item in "${items[@]}"; do
    if [[ -n $new ]] && { [[ $item == "$pair_key$pairs"* ]] || _argloom_goes_before "${item%%"$pairs"*}"; }; then
      _argloom_variable put "$new"
      new=''
    fi
    [[ $item == "$pair_key$pairs"* ]] || _argloom_variable put "$item"
  done
  [[ -z $new ]] || _argloom_variable put "$new"
}

_argloom_goes_before() {
  _argloom_is_index "$pair_key" && { ! _argloom_is_index "$1" || ((pair_key < $1)); }
}

_argloom_is_index() {
  [[ $1 != *[!0-9]* && $1 != 0?* && ${#1} -le 10 ]] && (($1 < 4294967295))
}
