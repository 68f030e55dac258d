# Only the program itself is ever run, by the path that was typed if there is one.
_argloom_PROGRAM() {
  local -a argloom_names=(__NAMES__)
  local argloom_program="${(Q)words[1]}"
  (($argloom_names[(Ie)${argloom_program##*/}])) || argloom_program=$argloom_names[1]
  case $argloom_program in
  '~/'* | '$HOME/'*) argloom_program=$HOME/${argloom_program#*/} ;;
  [!/]*/*) argloom_program=$PWD/$argloom_program ;;
  esac
  __ENTRY__ "$argloom_program"
}
_argloom_PROGRAM_register() { compdef _argloom_PROGRAM __NAMES__; }
# compinit forgets every completion that came before it. So a function is run now, at the first prompt, and after
# any later compinit. The first prompt runs compinit if nothing else has.
_argloom_after_compinit() {
  emulate -L zsh
  typeset -gaU _argloom_registrations
  _argloom_registrations+=($1)
  ((!$+functions[compdef])) || $1
  (($+compstate)) || precmd_functions+=(_argloom_register_all)
}
_argloom_register_all() {
  emulate -L zsh
  local each
  precmd_functions=(${precmd_functions:#_argloom_register_all})
  (($+functions[compdef])) || { autoload -Uz compinit && compinit -i; }
  for each in $_argloom_registrations; do $each; done
  # A compinit that a plugin manager has replaced stays as it is.
  [[ $functions[compinit] != 'builtin autoload -X'* ]] || functions[compinit]='
    unfunction compinit; autoload -Uz compinit; compinit "$@" && _argloom_register_all'
}
_argloom_after_compinit _argloom_PROGRAM_register
# Loaded from fpath, this text runs in the middle of the first Tab.
if ((${+compstate})); then _argloom_PROGRAM; fi
