# shellcheck shell=bash
# Only the program itself is ever run, by the path that was typed if there is one.
_argloom_PROGRAM() {
  local name=__NAME__ program=$1
  ((BASH_VERSINFO[0] < 4)) || program=${BASH_ALIASES[${1:-$name}]-$1}
  program=${program%% *}
  [[ ${program##*/} == "$name" ]] || program=$name
  # shellcheck disable=SC2016,SC2088
  case $program in '~/'* | '$HOME/'*) program=$HOME/${program#*/} ;; [!/]*/*) program=$PWD/$program ;; esac
  __ENTRY__ "$program" "$@"
}
# Aliases that are defined by now get Tab too.
_argloom_PROGRAM_register() {
  local name=__NAME__ short
  complete -F _argloom_PROGRAM -- "$name"
  ((BASH_VERSINFO[0] < 4)) || for short in "${!BASH_ALIASES[@]}"; do
    [[ "${BASH_ALIASES[$short]} " != "$name "* ]] || complete -F _argloom_PROGRAM -- "$short"
  done
}
_argloom_PROGRAM_register
