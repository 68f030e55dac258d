# shellcheck shell=bash
# On the first Tab, asks the program for its tables, so this text stays right when the program is upgraded.
_argloom_PROGRAM_load() {
  if [[ ${_argloom_PROGRAM_loaded[0]-} != "$1" ]]; then
    local reply='' argloom_entry=''
    if type -P -- "$1" >/dev/null; then
      reply=$(command "$1" __argloom 1 tables bash </dev/null 2>/dev/null |
        LC_ALL=C command sed -n '/^#argloom-begin$/,/^#argloom-end$/p') || :
    fi
    if [[ $reply != *'#argloom-end' ]]; then
      [[ -z ${ARGLOOM_DEBUG-} ]] || printf '\nargloom: no tables from: %s __argloom 1 tables bash\n' "$1" >&2
      return 0
    fi
    eval "$reply"
    _argloom_PROGRAM_loaded=("$1" "$argloom_entry")
  fi
  "${_argloom_PROGRAM_loaded[1]}" "$@"
}
