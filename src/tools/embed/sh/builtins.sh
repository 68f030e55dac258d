# shellcheck shell=bash disable=SC2034,SC2154
# Answers the built-in commands that need no process: `help`, and printing a completion script.

_argloom_answer_builtin() {
  ending=0
  if [[ $family == completion ]]; then # if completion
    _argloom_print_script
    return 0
  fi
  _argloom_text "full $here"
}

_argloom_print_script() {
  local gap=''
  if [[ $path_text == *' '* ]]; then
    _argloom_refuse install
  elif [[ $builtin_shell != bash && $builtin_shell != zsh && $builtin_shell != fish ]]; then
    _argloom_refuse shell
  elif [[ $builtin_runners == true ]]; then
    _argloom_refuse runners
  else
    # `>> ~/.zshrc` must not join the script to a last line that has no newline.
    [[ ! -f /dev/stdout || ! -s /dev/stdout ]] || gap=$'\n'
    if [[ $builtin_static == true ]]; then _argloom_script static "$builtin_shell"; else _argloom_text "loader $builtin_shell"; fi
    output=$gap$output
  fi
}

_argloom_answer_loader() {
  ending=0
  case $1,$2,$3,$4 in
  __argloom,1,tables,bash | __argloom,1,tables,zsh | __argloom,1,tables,fish) _argloom_script reply "$4" ;;
  *) _argloom_refuse call ;;
  esac
}

# Usage: script FORM SHELL
# Both forms hold the same walker and tables, which are kept once.
_argloom_script() {
  local whole='' part
  for part in "$1 start" body "$1 end"; do
    _argloom_text "$part $2"
    whole+=$output
  done
  output=$whole
}

_argloom_refuse() {
  _argloom_text "refusal $1"
  complaint=$output output='' ending=1
}
