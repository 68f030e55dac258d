# shellcheck shell=bash disable=SC2154
# Fills COMPREPLY. Readline replaces only `head`, the text after the last word break or open quote, so each
# reply is that text as typed, then the rest of the candidate, quoted.

# Fails where bash lacks compopt (before 4) or the option (nosort, before 4.4).
_argloom_WALKER_compopt() {
  ((BASH_VERSINFO[0] >= 4)) && compopt "$@" 2>/dev/null
}

# Sets `quoted` to the text as it must be typed inside the open quote, if any.
_argloom_WALKER_quote() {
  local text=$1 plain character special
  case $quote in
  "'") special="[']" ;;
  "\$'") special="['\\\\]" ;;
  '"') special='["$`!\\]' ;;
  *) special=$'[][ !"#$&\'()*;<>?^`{|}~\\\\]' ;;
  esac
  quoted=''
  while :; do
    # shellcheck disable=SC2295
    plain=${text%%$special*}
    quoted+=$plain character=${text:${#plain}:1} text=${text:${#plain}+1}
    case $quote$character in
    "$quote") return 0 ;;
    # No backslash escapes these inside their quotes, so they step outside.
    "''" | '"!') quoted+=$quote\\$character$quote ;;
    *) quoted+=\\$character ;;
    esac
  done
}

# Sets `text` to the reply that adds $1 to the word.
_argloom_WALKER_extend() {
  local quoted
  _argloom_WALKER_quote "$1"
  text=$head$quoted
  # Readline takes a reply's leading quote for the one that is already open.
  [[ -z $quote || $text != "${quote#$}"* ]] || text=${quote#$}$text
}

# Reads the parallel arrays `rests` (what each candidate adds), `labels` and `helps`.
_argloom_WALKER_reply() {
  local text rest common=${rests[0]}
  if [[ -n ${_ble_attached-} ]]; then
    _argloom_WALKER_reply_to_ble
    return
  elif ((${#rests[@]} == 1)); then
    _argloom_WALKER_reply_with_one
    return
  fi
  for rest in "${rests[@]}"; do
    while [[ $rest != "$common"* ]]; do common=${common%?}; done
  done
  _argloom_WALKER_compopt -o nosort
  # 37 is menu-complete and 42 insert-completions, which insert whole replies. bash 3 does not say which
  # it is doing, so it gets no descriptions.
  case ${COMP_TYPE-37} in
  37) _argloom_WALKER_reply_with_menu ;;
  42) _argloom_WALKER_reply_with_words ;;
  9) _argloom_WALKER_reply_with_start "$common" ;;
  63) _argloom_WALKER_reply_with_list ;;
  *) _argloom_WALKER_reply_with_start_and_list ;;
  esac
}

# ble.sh stands in for readline. It does its own quoting and listing, and has its own idea of a word break.
_argloom_WALKER_reply_to_ble() {
  local start=${current##*["${COMP_WORDBREAKS//[!=:@,]/}"]}
  for rest in "${rests[@]}"; do COMPREPLY+=("$start$rest"); done
  compopt -o nosort -o ble/no-mark-directories
  [[ -z $delimiter && "${labels[*]} " != *[=/]' '* ]] || compopt -o nospace
}

_argloom_WALKER_reply_with_one() {
  if [[ ${COMP_TYPE-} == 63 ]]; then
    _argloom_WALKER_reply_with_list
    return
  fi
  if [[ ${labels[0]} == *[=/] ]] || [[ -n $delimiter ]]; then
    if ! _argloom_WALKER_compopt -o nospace; then
      _argloom_WALKER_reply_with_start "${rests[0]}"
      return
    fi
  fi
  _argloom_WALKER_extend "${rests[0]}"
  # Readline closes an open quote, unless the reply ends in that character.
  [[ -z $quote || $text != *"${quote#$}" ]] || text+=${quote#$}
  COMPREPLY=("$text")
}

# Readline inserts what all replies start with. Left to find that itself, it would cut an escape in two.
_argloom_WALKER_reply_with_start() {
  _argloom_WALKER_extend "$1"
  COMPREPLY=("$text" "$text ")
}

_argloom_WALKER_reply_with_words() {
  local start cuts_escape=1
  _argloom_WALKER_extend "$common"
  start=$text
  for rest in "${rests[@]}"; do
    _argloom_WALKER_extend "$rest"
    COMPREPLY+=("$text")
    [[ $text == "$start"\\* ]] || cuts_escape=''
  done
  [[ -n ${COMP_TYPE-} || -z $cuts_escape ]] || COMPREPLY+=("$start")
}

# Readline adds a space after every reply or after none, so beside an open word the others bring their own.
_argloom_WALKER_reply_with_menu() {
  local index
  _argloom_WALKER_reply_with_words
  [[ -n $delimiter || "${labels[*]} " == *[=/]' '* ]] && _argloom_WALKER_compopt -o nospace || return 0
  [[ -z $delimiter$quote ]] || return 0
  for ((index = 0; index < ${#labels[@]}; index++)); do
    [[ ${labels[index]} == *[=/] ]] || COMPREPLY[index]+=' '
  done
}

# show-all-if-ambiguous inserts the list's common start, so that must be right, or empty.
_argloom_WALKER_reply_with_start_and_list() {
  local index safe=1
  _argloom_WALKER_extend "$common"
  [[ $text == "$head$common" && -z $quote ]] || safe=''
  for ((index = 0; index < ${#rests[@]}; index++)); do
    [[ ${labels[index]} == "$head${rests[index]}" && ${rests[index]} != "$common "* ]] || safe=''
  done
  _argloom_WALKER_fork_is_plain || safe=''
  if [[ -z $safe && -n $common ]]; then
    _argloom_WALKER_compopt -o nospace
    COMPREPLY=("$text")
    return
  fi
  _argloom_WALKER_reply_with_list
  [[ -n $safe ]] || COMPREPLY+=('')
}

# Fails if the candidates part only in case, where completion-ignore-case would insert a letter too many.
_argloom_WALKER_fork_is_plain() {
  local start=${rests[0]:0:${#common}+1} status=1
  [[ $start != "$common" ]] || return 0
  shopt -s nocasematch
  for rest in "${rests[@]}"; do
    [[ $rest == "$start"* ]] || { status=0 && break; }
  done
  shopt -u nocasematch
  return "$status"
}

# For display alone. With descriptions, the first entry is padded so that each gets a line of its own.
_argloom_WALKER_reply_with_list() {
  local index label width=0 columns=${COLUMNS:-80} described=''
  for ((index = 0; index < ${#labels[@]}; index++)); do
    [[ -z ${helps[index]} ]] || described=1 width=$((${#labels[index]} > width ? ${#labels[index]} : width))
  done
  for ((index = 0; index < ${#labels[@]}; index++)); do
    label=${labels[index]} text=${labels[index]}
    if [[ -n ${helps[index]} ]]; then
      printf -v text '%s%*s  -- %s' "$label" $((width - ${#label})) '' "${helps[index]}"
      ((${#text} < columns || columns < width + 12)) || text=${text:0:columns-4}...
    fi
    COMPREPLY+=("$text")
  done
  text=${COMPREPLY[0]}
  if [[ -n $described ]] && ((${#text} < columns / 2)); then
    printf -v text '%s%*s' "$text" $((columns / 2 - ${#text})) ''
    COMPREPLY[0]=$text
  fi
}
