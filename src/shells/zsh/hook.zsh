# Only the program itself is ever run, by the path that was typed if there is one.
_argloom_PROGRAM() {
  local name=__NAME__ program="${(Q)words[1]}"
  [[ ${program##*/} == "$name" ]] || program=$name
  case $program in '~/'* | '$HOME/'*) program=$HOME/${program#*/} ;; [!/]*/*) program=$PWD/$program ;; esac
  __ENTRY__ "$program"
}
# compinit forgets every completion that came before it, so this waits for the first prompt, and runs
# compinit if nothing else has.
_argloom_PROGRAM_register() {
  emulate -L zsh
  precmd_functions=(${precmd_functions:#_argloom_PROGRAM_register})
  (($+functions[compdef])) || { autoload -Uz compinit && compinit -i; }
  compdef _argloom_PROGRAM __NAME__
}
if ((${+functions[compdef]})); then compdef _argloom_PROGRAM __NAME__; fi
# Loaded from fpath, this text runs in the middle of the first Tab.
if ((${+compstate})); then _argloom_PROGRAM; else precmd_functions+=(_argloom_PROGRAM_register); fi
