# shellcheck shell=bash disable=SC2034,SC2154
# What is bash's own: setting the script's options aside, and telling which variables are exported.

_argloom_isolate() {
  local flags=$- ignores_case=''
  # Here bash can still say that IFS is read-only.
  local IFS=' ' ||
    exit 1
  set +u
  ! shopt -q nocasematch || ignores_case=1
  shopt -u nocasematch
  # bash would warn again of a locale that it lacks, and trace each step under `set -x`.
  _argloom_run "$@" 2>/dev/null
  [[ -z $ignores_case ]] || shopt -s nocasematch
  [[ $flags != *u* ]] || set -u
}

# Sets `text` to a variable's value, if a program would see it. Some builds of bash lack compgen.
_argloom_get_exported() {
  text=${!1}
  if ((BASH_VERSINFO[0] > 4)); then [[ ${!1@a} == *x* ]]; else compgen -e -X "!$1" >/dev/null; fi
}
