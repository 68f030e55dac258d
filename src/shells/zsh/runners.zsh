# zsh tries this before the runner's own completer, which it leaves alone.
_argloom_runners_complete() {
  local argloom_load argloom_copy argloom_rest
  _argloom_runners_read "${(j: :)words[1,CURRENT-1]} " || return 1
  local -a argloom_words=("${argloom_copy:t}" ${(z)argloom_rest})
  words=($argloom_words "${(@)words[CURRENT,-1]}") CURRENT=$(($#argloom_words + 1))
  local curcontext=${curcontext%:*:*}:$words[1]: argloom_outcome=0
  "$argloom_load" "$argloom_copy" || argloom_outcome=1
  _compskip=all
  return argloom_outcome
}
_argloom_runners_register() { compdef -p _argloom_runners_complete '(npx|npm|pnpm|yarn|bunx)'; }
_argloom_after_compinit _argloom_runners_register
