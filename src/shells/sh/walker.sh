# shellcheck shell=bash disable=SC2034
# The walker for bash and zsh: from words and tables to candidates. It mirrors argloom's scanner.
# It keeps to bash 3.2, and zsh runs it under ksh_arrays. It starts no process, but for a provider.

# Usage: walk TABLES ROOT PROGRAM WORD...
# The last word is the one at the cursor. The caller declares the results, and matches them against it:
#   command_rows, option_rows, value_rows   NAME<Tab>HELP; a row that dropped out is empty
#   prefix      the start of the word that comes before a value or path
#   endings     offer directories, and files that end in one of these
#   delimiter   the value is an item of a list
_argloom_WALKER_walk() {
  local tables=$1 root=$2 program=$3
  local names='' options_first='' greedy='' ended='' commands_ended='' barred=' ' typed_path=$3 expected=''
  local open='' open_word='' open_kind='' open_pass=0 least=0 most=0 inline='' value=''
  local -a lineage operands ask log hit mentions interrupted
  lineage=() log=() interrupted=() ask=("$program" __argloom 1 values)
  prefix='' delimiter='' command_rows=() option_rows=() value_rows=() endings=()
  shift 3

  local -a line
  line=("$@")
  _argloom_WALKER_enter "$root"
  while (($# > 1)); do
    # The shell would expand these before the program saw them.
    # shellcheck disable=SC2016,SC2088
    case $1 in
    '~/'* | '$HOME/'*) _argloom_WALKER_feed "$HOME/${1#*/}" ;;
    *) _argloom_WALKER_feed "$1" ;;
    esac
    shift
  done
  _argloom_WALKER_offer "$1"
  [[ -z ${ARGLOOM_DEBUG-} ]] || _argloom_WALKER_explain "$1" >&2
}

_argloom_WALKER_enter() {
  lineage+=("${tables}_$1")
  options_first='' operands=('')
  _argloom_WALKER_load "$1"
  "${tables}_$1" enter
}

# A cached script reads each table on its first use.
_argloom_WALKER_load() {
  command -v "${tables}_$1" >/dev/null || "${tables}_load" "$1"
}

# Sets hit to (TABLE) for a subcommand, or (ID LIMIT LEAST MOST KIND PASS) for an option.
_argloom_WALKER_find() {
  hit=('')
  _argloom_WALKER_load "$names"
  "${tables}_$names" "$1"
  [[ -n ${hit[0]} ]]
}

_argloom_WALKER_feed() {
  while [[ -n $open ]]; do
    if [[ -n $greedy ]] && _argloom_WALKER_is_option "$1" && _argloom_WALKER_read_option "$1" && ((hit[5] < open_pass)); then
      interrupted=("$open" "$open_word" "$open_pass" "$least" "$most" "${interrupted[@]}")
      break
    elif _argloom_WALKER_takes "$1"; then
      log+=("$open=$1")
      least=$((least - 1)) most=$((most - 1))
      ((most != 0)) || _argloom_WALKER_close
      return 0
    fi
    _argloom_WALKER_close
  done
  if [[ -z $ended && $1 == -- ]]; then
    ended=1
    [[ -n $greedy ]] || commands_ended=1
    return 0
  elif [[ -z $ended ]] && _argloom_WALKER_is_option "$1"; then
    _argloom_WALKER_read_option "$1" && _argloom_WALKER_use_option "$1"
    return 0
  elif [[ -z $commands_ended && $1 != -* ]] && _argloom_WALKER_find "$1"; then
    typed_path+=" $1"
    _argloom_WALKER_enter "${hit[0]}"
    return 0
  fi
  ended+=$options_first
  # The last row stands for every later position.
  [[ -z ${operands[0]} ]] || log+=("${operands[0]%% *}=$1")
  ((${#operands[@]} == 1)) || operands=("${operands[@]:1}")
  commands_ended=1
}

# Under commander, an option that one from an earlier pass interrupted goes on taking values.
_argloom_WALKER_close() {
  open=${interrupted[0]-}
  [[ -n $open ]] || return 0
  open_word=${interrupted[1]} open_pass=${interrupted[2]} least=${interrupted[3]} most=${interrupted[4]}
  interrupted=("${interrupted[@]:5}")
}

# Whether the open option takes this word.
_argloom_WALKER_takes() {
  if ((least > 0)); then
    [[ -z $greedy ]] || return 0
    _argloom_WALKER_is_option "$1" || return 0
    [[ $1 != -- ]] && ! _argloom_WALKER_read_option "$1"
    return
  fi
  ! _argloom_WALKER_is_option "$1" || return 1
  [[ -z $greedy ]] || return 0
  if [[ -z $commands_ended ]] && _argloom_WALKER_find "$1"; then return 1; fi
  [[ $open_kind == value ]] && return 0
  case $1 in
  [tT][rR][uU][eE] | [yY][eE][sS] | [oO][nN] | [yYtT1]) ;;
  [fF][aA][lL][sS][eE] | [nN][oO] | [oO][fF][fF] | [nNfF0]) ;;
  *) return 1 ;;
  esac
}

# A lone dash is no option, nor is a negative number unless an option is spelled like it.
_argloom_WALKER_is_option() {
  case $1 in
  -[0-9.]*) ! _argloom_WALKER_is_number "${1#-}" || _argloom_WALKER_find "${1:0:2}" || _argloom_WALKER_find "$1" ;;
  -?*) ;;
  *) return 1 ;;
  esac
}

# Globs, since a regular expression would overwrite the user's BASH_REMATCH.
_argloom_WALKER_is_number() {
  local digits=${1%%[eE]*} exponent=0
  case $1 in
  0[xX]?*) [[ ${1:2} != *[!0-9a-fA-F]* ]] ;;
  0[oO]?*) [[ ${1:2} != *[!0-7]* ]] ;;
  0[bB]?*) [[ ${1:2} != *[!01]* ]] ;;
  *)
    [[ $digits == "$1" ]] || exponent=${1#*[eE]}
    exponent=${exponent#[-+]}
    [[ $digits == *[0-9]* && $digits != *[!0-9.]* && $digits != *.*.* && -n $exponent && $exponent != *[!0-9]* ]]
    ;;
  esac
}

# Takes apart --name=value or a cluster, and fails if an option in it is unknown. Sets mentions to
# "ID LIMIT" for each option, hit to the last, and inline and value if the word holds a value.
_argloom_WALKER_read_option() {
  mentions=() inline=''
  if _argloom_WALKER_find "${1%%=*}"; then
    mentions=("${hit[0]} ${hit[1]}")
    [[ $1 != *=* ]] || inline=1 value=${1#*=}
    return 0
  fi
  [[ $1 != --* ]] || return 1
  value=${1#-}
  while [[ -n $value && -z $inline ]]; do
    _argloom_WALKER_find "-${value:0:1}" || return 1
    mentions+=("${hit[0]} ${hit[1]}")
    value=${value:1}
    if [[ $value == '='* ]]; then
      inline=1 value=${value:1}
    elif [[ -n $value ]] && [[ ${hit[4]} == value || ${hit[4]} == boolean ]]; then
      inline=1
    fi
  done
}

_argloom_WALKER_use_option() {
  local mention entry left
  for mention in "${mentions[@]}"; do
    log+=("${mention% *}")
    left=${mention#* }
    if ((left > 1)); then
      for entry in "${log[@]}"; do [[ $entry != "${mention% *}" ]] || left=$((left - 1)); done
      left=$((left <= 0))
    fi
    ((left != 1)) || barred+="${mention% *} "
  done
  open=${hit[0]} least=${hit[2]} most=${hit[3]} open_kind=${hit[4]} open_pass=${hit[5]} open_word=$1
  ((open_pass < ${#lineage[@]})) || commands_ended=1
  [[ $open_kind != negation ]] || log+=("$open=false")
  if [[ -n $inline ]]; then
    log+=("$open=$value")
    if [[ -n $greedy ]] || ((most == 0)); then most=0; else least=$((least - 1)) most=$((most - 1)); fi
  fi
  ((most != 0)) || _argloom_WALKER_close
}
