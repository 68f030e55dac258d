# On the first Tab, asks the program for its tables, so this text stays right when the program is upgraded.
_argloom_PROGRAM_load() {
  typeset -ga _argloom_PROGRAM_loaded
  if [[ ${_argloom_PROGRAM_loaded[1]-} != "$1" ]]; then
    local answer= argloom_entry=
    if whence -p -- "$1" >/dev/null; then
      answer=$(command "$1" __argloom 1 tables zsh </dev/null 2>/dev/null |
        LC_ALL=C command sed -n '/^#argloom-begin$/,/^#argloom-end$/p') || :
    fi
    if [[ $answer != *'#argloom-end' ]]; then
      [[ -z ${ARGLOOM_DEBUG-} ]] || print -ru2 -- $'\n'"argloom: no tables from: $1 __argloom 1 tables zsh"
      return 1
    fi
    eval "$answer"
    _argloom_PROGRAM_loaded=("$1" "$argloom_entry")
  fi
  "${_argloom_PROGRAM_loaded[2]}" "$@"
}
