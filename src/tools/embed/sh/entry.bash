# shellcheck shell=bash disable=SC2034,SC2154
# What is bash's own: setting the script's options aside, and telling which variables are exported.

_argloom_isolate() {
  local flags=$- ignores_case=''
  set +u
  ! shopt -q nocasematch || ignores_case=1
  shopt -u nocasematch
  _argloom_run "$@"
  [[ -z $ignores_case ]] || shopt -s nocasematch
  [[ $flags != *u* ]] || set -u
}

# Sets `text` to a variable's value, if a program would see it. Some builds of bash lack compgen.
_argloom_get_exported() {
  text=${!1}
  if ((BASH_VERSINFO[0] > 4)); then [[ ${!1@a} == *x* ]]; else compgen -e -X "!$1" >/dev/null; fi
}
