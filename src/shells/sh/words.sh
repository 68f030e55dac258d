# shellcheck shell=bash disable=SC2034,SC2154
# What one word means, given the names in scope. The variables are the scan's.

# Usage: call TABLE KEY
# A cached script reads each table on its first use.
_argloom_WALKER_call() {
  command -v "${tables}_$1" >/dev/null || "${tables}_load" "$1"
  "${tables}_$1" "$2"
}

# Sets `child` to the subcommand's table, and `yields` if an optional value may take its name.
_argloom_WALKER_find_command() {
  child='' yields=''
  [[ -n $commands_ended ]] || _argloom_WALKER_call "$names" "$1"
  [[ -n $child ]]
}

# Whether a plugin may have this name, which must not be that of a subcommand's plugin.
_argloom_WALKER_suits_plugin() {
  local start
  for start in - "${nested_plugins[@]}"; do [[ $1 != "$start"* ]] || return 1; done
  [[ -n $1 && $1 != */* ]]
}

_argloom_WALKER_is_spelling() {
  hit=('')
  _argloom_WALKER_call "$names" "$1"
  [[ -n ${hit[0]} ]]
}

# Gives names to the fields of a spelling, and adds "ID LIMIT" to `mentions`. `spelled` has it, known or not.
_argloom_WALKER_mention() {
  spelled[${#mentions[@]}]=$1
  _argloom_WALKER_is_spelling "$1" || return 1
  hit_id=${hit[0]} hit_least=${hit[2]} hit_most=${hit[3]} hit_kind=${hit[4]} hit_pass=${hit[5]} hit_switches=${hit[6]}
  mentions+=("$hit_id ${hit[1]}")
}

# Takes apart --name=value or a cluster, and fails if an option in it is unknown. If the word holds a value,
# sets `value`, and `inline` to equals or tail.
_argloom_WALKER_read_option() {
  mentions=() inline=''
  if _argloom_WALKER_mention "${1%%=*}"; then
    [[ $1 != *=* ]] || inline=equals value=${1#*=}
    return 0
  fi
  [[ $1 != --* ]] || return 1
  value=${1#-}
  while [[ -n $value && -z $inline ]]; do
    _argloom_WALKER_first_letter "$value"
    _argloom_WALKER_mention "-$letter" || return 1
    value=${value:${#letter}}
    if [[ $value == '='* ]]; then
      inline=equals value=${value:1}
    elif [[ -n $value ]] && [[ $hit_kind == value || $hit_kind == boolean ]]; then
      inline='tail'
    fi
  done
}

# An embedded parser, which reads bytes, has its own.
_argloom_WALKER_first_letter() {
  letter=${1:0:1}
}

# A lone dash is no option, nor is a negative number unless an option is spelled like it.
_argloom_WALKER_is_option() {
  case $1 in
  -[0-9.]*) ! _argloom_WALKER_is_number "$1" || _argloom_WALKER_is_spelling "${1:0:2}" || _argloom_WALKER_is_spelling "$1" ;;
  -?*) ;;
  *) return 1 ;;
  esac
}

_argloom_WALKER_catches_slips() {
  [[ -z $keeps_unknown && ${grammar[*]} != *takesSlipsAsTyped* ]]
}

# Whether the option word that was just read is a long name with one dash, such as -output.
_argloom_WALKER_lacks_dash() {
  [[ $inline == tail ]] && _argloom_WALKER_catches_slips && mended=-${1%%=*} && _argloom_WALKER_is_spelling "$mended"
}

# Whether the word spells options once its typographic dashes are plain.
_argloom_WALKER_is_pasted() {
  [[ $1 == [![:ascii:]]* && -z $options_ended ]] && _argloom_WALKER_catches_slips || return 1
  local dash letters=${1%%=*}
  for dash in '‐' '‑' '‒' '–' '—' '―' '−' '﹘' '﹣' '－'; do letters=${letters//$dash/-}; done
  [[ $letters == -*[!-]* ]] || return 1
  while [[ $letters == -* ]]; do letters=${letters#-}; done
  mended=--$letters
  _argloom_WALKER_is_spelling "$mended" && return 0
  mended=-$letters
  # Only a number counts as a cluster's tail.
  _argloom_WALKER_read_option "$mended" && { [[ -z $inline ]] || _argloom_WALKER_is_integer "$value"; }
}

_argloom_WALKER_is_false() {
  case $1 in [fF][aA][lL][sS][eE] | [nN][oO] | [oO][fF][fF] | [nNfF0]) ;; *) return 1 ;; esac
}

_argloom_WALKER_is_boolean() {
  case $1 in [tT][rR][uU][eE] | [yY][eE][sS] | [oO][nN] | [yYtT1]) ;; *) _argloom_WALKER_is_false "$1" ;; esac
}

# Globs, since a regular expression would overwrite the user's BASH_REMATCH.
_argloom_WALKER_is_integer() {
  local digits=${1#[-+]}
  case $digits in
  0[xX]?*) [[ ${digits:2} != *[!0-9a-fA-F]* ]] ;;
  0[oO]?*) [[ ${digits:2} != *[!0-7]* ]] ;;
  0[bB]?*) [[ ${digits:2} != *[!01]* ]] ;;
  *) [[ -n $digits && $digits != *[!0-9]* ]] ;;
  esac
}

_argloom_WALKER_is_number() {
  local digits=${1%%[eE]*} exponent=0
  [[ $digits == "$1" ]] || exponent=${1#*[eE]}
  digits=${digits#[-+]} exponent=${exponent#[-+]}
  [[ $digits == *[0-9]* && $digits != *[!0-9.]* && $digits != *.*.* && -n $exponent && $exponent != *[!0-9]* ]] ||
    _argloom_WALKER_is_integer "$1"
}
