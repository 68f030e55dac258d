# shellcheck shell=bash disable=SC2034
# Reads the line as bash would, but expands nothing. COMP_WORDS will not do: it keeps quotes, and breaks
# words at whatever COMP_WORDBREAKS holds.

# Usage: split TEXT
# Appends the words to `words`; the last is the one at the end of TEXT, even if it is empty. Sets `quote` to
# the quote that is open there, `in_quote` to what follows it, and `redirected` if that word is a redirection's target.
_argloom_WALKER_split() {
  local rest=$1 word='' started='' plain character special
  quote='' redirected=''
  while :; do
    case $quote in
    "'") special="[']" ;;
    "\$'") special="['\\\\]" ;;
    '"') special='["$`\\]' ;;
    *) special=$'[ \t\n\'"$`<>&\\\\]' ;;
    esac
    # shellcheck disable=SC2295
    plain=${rest%%$special*}
    word+=$plain started+=${plain:0:1} character=${rest:${#plain}:1} rest=${rest:${#plain}+1}
    case $character in
    '') break ;;
    ' ' | $'\t' | $'\n') _argloom_WALKER_end_word ;;
    [\'\"])
      if [[ -n $quote ]]; then quote=''; else quote=$character in_quote=$rest; fi
      started+=$character
      ;;
    \\) _argloom_WALKER_read_escape ;;
    [\$\`]) _argloom_WALKER_read_substitution ;;
    *) _argloom_WALKER_read_redirection ;;
    esac
  done
  words+=("$word")
}

_argloom_WALKER_end_word() {
  [[ -n $started ]] || return 0
  if [[ -n $redirected ]]; then redirected=''; else words+=("$word"); fi
  word='' started=''
}

_argloom_WALKER_read_escape() {
  character=${rest:0:1} rest=${rest:1}
  [[ $character != $'\n' ]] || return 0
  started+=\\
  case $quote$character in
  "\$'"[abefnrtv]) printf -v character %b "\\$character" ;;
  '"'[!\"\$\`\\]) word+=\\ ;;
  esac
  word+=$character
}

# $(...), ${...}, <(...) and `...` stay as they are, and stay one word.
_argloom_WALKER_read_substitution() {
  local depth=0 opener=${rest:0:1} closer inner=''
  started+=$character
  case $quote$character$opener in
  "\$'") quote="\$'" rest=${rest:1} in_quote=$rest && return ;;
  '$"') return ;;
  *\`?*) opener='' closer=\` depth=1 ;;
  *\() closer=')' ;;
  *\{) closer='}' ;;
  *) word+=$character && return ;;
  esac
  word+=$character
  while [[ -n $rest ]]; do
    character=${rest:0:1} rest=${rest:1}
    word+=$character
    case $inner$character in
    \\ | \"\\) word+=${rest:0:1} rest=${rest:1} ;;
    "$closer") depth=$((depth - 1)) ;;
    "$opener") depth=$((depth + 1)) ;;
    [\'\"]) inner=$character ;;
    "''" | '""') inner='' ;;
    esac
    ((depth > 0)) || break
  done
}

_argloom_WALKER_read_redirection() {
  if [[ $rest == \(* ]]; then
    _argloom_WALKER_read_substitution
    return
  fi
  # Digits just before the operator name a file descriptor.
  [[ $word == *[!0-9]* || $started == *[!0-9]* ]] || word='' started=''
  _argloom_WALKER_end_word
  while [[ $rest == [\<\>\&\|]* ]]; do rest=${rest:1}; done
  redirected=1
}
