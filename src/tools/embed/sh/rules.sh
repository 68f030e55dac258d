# shellcheck shell=bash disable=SC2034,SC2154
# Holds the values to what is required and to the rules, as parse/rules.ts. Each rule is four items of `rules`: the
# exclusive parameters, the needed ones, the one that needs them, and the end of the message.

# Whether this parameter is given, or the line already has the error that explains its absence.
_argloom_is_excused() {
  [[ -z ${times[$1]} ]] || return 0
  _argloom_load_parameter "$1"
  if [[ -n $is_operand ]]; then [[ -n $requires_command$lost ]]; else [[ -n $derailed${tried[$1]} ]]; fi
}

_argloom_check_required() {
  local each
  at=''
  for each in $all_required; do
    ! _argloom_is_excused "$each" || continue
    [[ " $takers " != *" $each "* ]] || missing+=$greedy # if optional_values
    _argloom_complain missing-required "$missing"
  done
}

_argloom_is_on() {
  [[ -n ${times[$1]} && -z ${off[$1]} ]]
}

_argloom_check_rules() {
  local rule each when reported=' '
  for ((rule = 0; rule < ${#rules[@]}; rule += 4)); do
    _argloom_check_exclusive "${rules[rule]}"
    [[ -n ${rules[rule + 1]} ]] || continue
    for each in ${rules[rule + 1]}; do ! _argloom_is_excused "$each" || continue 2; done
    when=${rules[rule + 2]}
    if [[ -z $when ]]; then
      _argloom_remark error missing-required '' "${rules[rule + 3]}"
    elif _argloom_is_on "$when"; then
      _argloom_complain_of "$when" missing-dependency "${rules[rule + 3]}"
    fi
  done
}

# Reports each pair once, although several rules may declare it.
_argloom_check_exclusive() {
  local each first='' earlier later
  for each in $1; do
    _argloom_is_on "$each" || continue
    first=${first:-$each} earlier=$first later=$each
    [[ $each != "$first" && $reported != *" $first,$each "* ]] || continue
    reported+="$first,$each $each,$first "
    ((${first_at[first]:-1} <= ${first_at[each]:-1})) || earlier=$each later=$first
    _argloom_complain_of "$later" conflict " cannot be used with ${places[earlier]}"
  done
}

# Whether this text from the environment gives way to a value on the line that excludes it.
_argloom_yields_to_line() {
  local rule each
  [[ -z $is_switch ]] || ! _argloom_is_false "$1" || return 1
  for ((rule = 0; rule < ${#rules[@]}; rule += 4)); do
    [[ " ${rules[rule]} " == *" $parameter "* ]] || continue
    for each in ${rules[rule]}; do [[ -z ${first_at[each]} ]] || ! _argloom_is_on "$each" || return 0; done
  done
  return 1
}

_argloom_check_counts() {
  local each
  for each in $in_order; do
    _argloom_load_parameter "$each"
    [[ -z ${first_at[each]} ]] || ((times[each] >= least_times)) || _argloom_complain_of "$each" invalid-value "$too_seldom"
  done
}

# `shadows` has threes: an option above, the one that has its key here, and the end of the warning.
_argloom_check_shadows() {
  local index above by
  for ((index = 0; index < ${#shadows[@]}; index += 3)); do
    above=${shadows[index]} by=${shadows[index + 1]}
    [[ -n ${first_at[above]} && -z ${first_at[by]} ]] || continue
    _argloom_load_parameter "$above"
    _argloom_remark warning "shadowed-option $key" "${first_at[above]}" "${places[above]}${shadows[index + 2]}"
  done
}

# Usage: complain_of PARAMETER CODE ENDING
_argloom_complain_of() {
  _argloom_load_parameter "$1"
  at=${first_at[$1]}
  _argloom_complain "$2" "${places[$1]}$3"
}
