# Joins the walker to zsh. Candidates go to compadd unfiltered, so the user's own matching and menus apply.

# Usage: complete TABLES ROOT PROGRAM
_argloom_WALKER_complete() {
  local prefix delimiter current kept=0 before=$compstate[nmatches]
  local -a command_rows option_rows value_rows endings expl
  _argloom_WALKER_unquote "$PREFIX"
  () {
    emulate -L zsh
    setopt ksh_arrays
    _argloom_WALKER_walk "$@"
  } "$1" "$2" "$3" "${(@Q)words[2,CURRENT-1]}" "$current"

  _argloom_WALKER_add commands command '' $command_rows
  _argloom_WALKER_add options option '' $option_rows
  if [[ -n $prefix ]]; then
    # PREFIX is as typed, so it may spend more characters on the same text.
    for ((kept = $#prefix; kept < $#PREFIX; kept++)); do
      _argloom_WALKER_unquote "$PREFIX[1,kept]"
      [[ $current != "$prefix" ]] || break
    done
    compset -p $kept
  fi
  _argloom_WALKER_add values value "$delimiter" $value_rows
  # zsh expands the folder part of a path, which would run a command that is only typed.
  [[ $compstate[quote] == \' || ($PREFIX != *\`*/* && $PREFIX != *\$*[\(\[]*/*) ]] || endings=()
  if (($#endings != ${#${(@M)endings:#?*}})); then
    _files
  elif (($#endings)); then
    # _files would fall back on every file when none has the ending.
    local -a filter=(${(@b)endings:#/})
    _wanted files expl file _path_files -/ ${filter:+-g} ${filter:+"*(${(j:|:)filter})(-.)"}
  fi
  ((compstate[nmatches] > before))
}

# Sets `current` to the text without its quoting. A quote that is still open is not part of PREFIX.
_argloom_WALKER_unquote() {
  local closed=$compstate[quote]$1${compstate[quote]#\$}
  current=${(Q)closed}
}

# Usage: add TAG HEADING DELIMITER ROW...
_argloom_WALKER_add() {
  (($# > 3)) || return 0
  _wanted -V $1 expl $2 _argloom_WALKER_add_rows - "$1" "$3" "${@[4,-1]}"
}

# _wanted puts compadd's options, which it also leaves in expl, before the arguments.
_argloom_WALKER_add_rows() {
  shift ${argv[(i)-]}
  local tag=$1 open_ended=$2 separator row name width=0 suffix previous
  local -a rows=("${@[3,-1]}") names shown layout
  names=("${(@)rows%%$'\t'*}")
  compadd "$expl[@]" -D rows -a names
  (($#rows)) || return 1

  zstyle -s ":completion:$curcontext:$tag" list-separator separator || separator=--
  if zstyle -T ":completion:$curcontext:$tag" verbose; then
    for name in ${${(M)rows:#*$'\t'?*}%%$'\t'*}; do ((width = ${(m)#name} > width ? ${(m)#name} : width)); done
  fi
  ((width)) && layout=(-l -d shown)
  # One compadd takes one suffix, so the rows go in runs, which keeps their order.
  names=()
  for row in $rows ''; do
    name=${row%%$'\t'*} suffix=' '
    [[ -z $open_ended && $name != *[=/] ]] || suffix=''
    if (($#names)) && [[ -z $row || $suffix != $previous ]]; then
      if [[ -n $previous ]]; then
        compadd "$expl[@]" $layout -a names
      else
        compadd "$expl[@]" $layout -S '' -a names
      fi
      names=() shown=()
    fi
    names+=("$name") previous=$suffix
    ((width)) && [[ $row == *$'\t'?* ]] && name="${(mr:width:)name}  $separator ${row#*$'\t'}"
    shown+=("$name[1,COLUMNS-1]")
  done
}

# Adds a provider's lines to `rows`. Within one Tab, zsh starts again for each entry of matcher-list and for
# each completer that corrects; the answer is kept for those.
_argloom_WALKER_provide() {
  emulate -L zsh
  typeset -g _argloom_WALKER_question _argloom_WALKER_answer
  if [[ ${_matcher_num:-1} == 1 && $_completer != approximate && $_completer != correct && $_completer != match ||
    $_argloom_WALKER_question != "$HISTNO $*" ]]; then
    _argloom_WALKER_question="$HISTNO $*"
    _argloom_WALKER_answer=$(ARGLOOM_DEBUG=${ARGLOOM_DEBUG-} command sh -c "$_argloom_WALKER_provider" argloom "$@")
  fi
  rows+=(${(f)_argloom_WALKER_answer})
}
