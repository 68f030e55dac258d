# What is zsh's own: setting the script's options aside, and telling which variables are exported.

_argloom_isolate() {
  emulate -L zsh
  setopt ksh_arrays sh_word_split no_multibyte no_xtrace
  local IFS=' '
  _argloom_run "$@"
}

# Sets `text` to a variable's value, if a program would see it.
_argloom_get_exported() {
  text=${(P)1}
  [[ ${(Pt)1} == *export* ]]
}
