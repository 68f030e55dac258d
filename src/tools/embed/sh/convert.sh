# shellcheck shell=bash disable=SC2034,SC2154
# From `text` to the `result` of the parameter's type, as parse/convert.ts. Each fails once it has complained.

# Usage: reject TEXT EXPECTED
_argloom_reject() {
  local message choice suggestion=''
  _argloom_quote "$1"
  message="invalid value $quoted for $place"
  if [[ -n $secret ]] || { [[ -n $is_operand && -n $at ]] && _argloom_follows_secret "$at"; }; then # if secret
    message="invalid value for $place"
    # A secret's choices are secrets themselves.
    if ((${#choices[@]} > 0)); then # if choices
      _argloom_complain invalid-value "$message"
      return 1
    fi
  fi
  if ((${#choices[@]} > 0)) && ! _argloom_is_choice "$1" && ((suggestions_left-- > 0)); then # if choices
    ! _argloom_find_nearest "$1" "${choices[@]}" || _argloom_suggest "$near"
  fi
  _argloom_complain invalid-value "$message: expected $2$suggestion"
  return 1
}

_argloom_is_choice() {
  local choice
  for choice in "${choices[@]}"; do [[ $choice != "$1" ]] || return 0; done
  return 1
}

_argloom_check_choices() {
  ((${#choices[@]} == 0)) || _argloom_is_choice "$result" || _argloom_reject "$text" "$not_a_choice"
}

_argloom_convert_boolean() {
  result=true
  ! _argloom_is_false "$text" || result=false is_false=1
  _argloom_is_boolean "$text" || _argloom_reject "$text" 'true or false'
}

_argloom_convert_character() {
  _argloom_first_letter "$text"
  result=$letter
  [[ -n $text && ($letter == "$text" || -n $truncates) ]] || _argloom_reject "$text" 'one character'
}

# Numbers stay text, so none is too large for the shell's arithmetic.
_argloom_convert_number() {
  local sign digits point rank low high zeros
  if [[ $syntax == integer ]]; then
    _argloom_is_integer "$text" || _argloom_reject "$text" 'an integer' || return 1
  else
    _argloom_is_number "$text" || _argloom_reject "$text" 'a number' || return 1
  fi
  _argloom_read_number "$lowest"
  low=$rank
  _argloom_read_number "$highest"
  high=$rank
  _argloom_read_number "$text"
  printf -v zeros '%0*d' $((point < 0 ? 1 - point : point + 1)) 0
  if ((point >= ${#digits})); then
    result=$sign$digits${zeros:$((${#digits} + 1))}
  elif ((point > 0)); then # if decimal
    result=$sign${digits:0:$point}.${digits:$point}
  else # if decimal
    result=${sign}0.${zeros#0}$digits
  fi
  [[ -z $counts || $rank != 0 ]] || is_false=1 # if counts
  _argloom_check_choices || return 1 # if choices
  ! _argloom_is_below "$rank" "$low" || _argloom_reject "$text" "$too_low" || return 1
  ! _argloom_is_below "$high" "$rank" || _argloom_reject "$text" "$too_high"
}

# The number is `sign` 0.`digits` times ten to the `point`. Its `rank` sorts as text.
_argloom_read_number() {
  local rest=${1#[-+]} exponent=0 whole zeros
  sign=${1%"$rest"} sign=${sign#+}
  case $rest in
  0[xX]*) _argloom_change_base 16 ;;
  0[oO]*) _argloom_change_base 8 ;;
  0[bB]*) _argloom_change_base 2 ;;
  *[eE]*) _argloom_read_exponent ;; # if decimal
  esac
  whole=${rest%%.*} digits=${rest/./} zeros=${digits%%[1-9]*}
  digits=${digits:${#zeros}} point=$((${#whole} - ${#zeros} + exponent))
  digits=${digits%"${digits##*[1-9]}"} point=$((point < 999 ? point : 999))
  rank=$sign$((point + 2000))$digits
  [[ -n $digits ]] && ((point > -324)) || sign='' digits=0 point=1 rank=0
}

_argloom_read_exponent() {
  local size=${rest#*[eE]}
  size=${size#"${size%%[1-9]*}"}
  ((${#size} < 9)) || size=99999999
  exponent=$((size))
  [[ $rest != *-* ]] || exponent=$((-exponent))
  rest=${rest%[eE]*}
}

# Rewrites `rest`, such as 0x1f, in base ten. Each part holds nine digits.
_argloom_change_base() {
  local index carry part
  local -a parts=(0)
  for ((index = 2; index < ${#rest} && ${#parts[@]} < 40; index++)); do
    carry=$((16#${rest:$index:1}))
    for ((part = 0; part < ${#parts[@]}; part++)); do
      carry=$((parts[part] * $1 + carry))
      parts[part]=$((carry % 1000000000)) carry=$((carry / 1000000000))
    done
    ((carry == 0)) || parts+=("$carry")
  done
  rest=''
  for part in "${parts[@]}"; do printf -v rest %09d%s "$part" "$rest"; done
}

_argloom_is_below() {
  if [[ $1 == -* && $2 == -* ]]; then [[ $1 > $2 ]]; else [[ $1 < $2 ]]; fi
}
