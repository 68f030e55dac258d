# shellcheck shell=bash disable=SC2034,SC2154
# Joins the walker to bash. It needs no bash-completion package.

# Usage: complete TABLES ROOT PROGRAM COMMAND
_argloom_WALKER_complete() {
  # The variables that the line names are copied first, as our own locals would hide them.
  local _argloom_alias='' _argloom_text _argloom_name _argloom_copy
  ((BASH_VERSINFO[0] < 4)) || [[ -z ${4-} ]] || _argloom_alias=${BASH_ALIASES[$4]-}
  _argloom_text="$_argloom_alias $COMP_LINE"
  while [[ $_argloom_text == *\$* ]]; do
    _argloom_text=${_argloom_text#*\$}
    _argloom_name=${_argloom_text#\{}
    _argloom_name=${_argloom_name%%[!A-Za-z0-9_]*}
    _argloom_copy=_argloom_copy_$_argloom_name
    # After a hand-off, the copies are there already.
    [[ $_argloom_name != [A-Za-z_]* ]] || local "$_argloom_copy=${!_argloom_copy-${!_argloom_name-}}"
  done

  local IFS=$' \t\n' flags shopts ignored
  _argloom_WALKER_set_options_aside
  _argloom_WALKER_read_and_reply "$@"
  _argloom_WALKER_restore_options
}

# `local -` would do some of this, but needs bash 4.4.
_argloom_WALKER_set_options_aside() {
  local option
  flags=${-//[!efu]/} shopts='' ignored=${GLOBIGNORE-}
  set +efu
  for option in nocasematch nocaseglob failglob dotglob; do
    if shopt -q "$option"; then
      shopt -u "$option"
      shopts+=" $option"
    fi
  done
  [[ -z $ignored ]] || GLOBIGNORE=''
}

_argloom_WALKER_restore_options() {
  local option
  if [[ -n $ignored ]]; then
    # Setting GLOBIGNORE turns dotglob on.
    GLOBIGNORE=$ignored
    shopt -u dotglob
  fi
  for option in $shopts; do shopt -s "$option"; done
  [[ -z $flags ]] || set "-$flags"
}

_argloom_WALKER_read_and_reply() {
  local before=${COMP_LINE:0:COMP_POINT} alias_text='' head kept quote redirected globbed naming private=''
  local current prefix='' delimiter='' handoff='' plugin_prefix='' value_hint=''
  local -a words remains assignments command_rows option_rows value_rows endings rests labels helps
  local -a option_ids command_groups
  COMPREPLY=() words=() remains=() assignments=() endings=() rests=() labels=() helps=()
  ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 403)) || _argloom_WALKER_cut_by_bytes
  _argloom_WALKER_expand_alias "$3" "$4"
  _argloom_WALKER_split "$before"
  ((${#words[@]} > 1)) || return 0
  current=${words[${#words[@]} - 1]}
  # ble.sh would add paths and options of its own.
  [[ -z ${_ble_attached-} ]] || compopt +o ble/default

  if [[ -n $naming ]]; then
    _argloom_WALKER_add_variables
  elif [[ -n $redirected ]]; then
    endings=('')
  else
    _argloom_WALKER_walk "$1" "$2" "$3" "${words[@]:1}"
    if [[ -z $handoff ]]; then
      _argloom_WALKER_add_words
    elif ! _argloom_WALKER_hand_off "$plugin_prefix${words[handoff]}" "${remains[handoff]}"; then
      endings=('')
    fi
  fi
  ((${#endings[@]} == 0)) || _argloom_WALKER_add_paths "${current:${#prefix}}"
  ((${#rests[@]} == 0)) || _argloom_WALKER_reply
}

# Before bash 4.3, COMP_POINT counts bytes.
_argloom_WALKER_cut_by_bytes() {
  local LC_ALL=C
  before=${COMP_LINE:0:COMP_POINT}
}

# With alias d='ship deploy', the line starts inside deploy.
_argloom_WALKER_expand_alias() {
  local first=${_argloom_alias%% *}
  [[ -z $first || ${first##*/} != "${1##*/}" ]] || alias_text=$_argloom_alias before=$_argloom_alias${before#*"$2"}
}

_argloom_WALKER_add_words() {
  local typed=${current:${#prefix}}
  _argloom_WALKER_add_rows "$current" "${command_rows[@]}" "${option_rows[@]}"
  ((${#rests[@]} == 0)) || delimiter=''
  _argloom_WALKER_add_rows "$typed" "${value_rows[@]}"
  # A candidate may spell the home folder as the user did.
  [[ $head != \~/* || $typed != "$HOME"/* ]] || _argloom_WALKER_add_rows "~${typed#"$HOME"}" "${value_rows[@]}"
}

# Usage: add_rows TYPED ROW...
_argloom_WALKER_add_rows() {
  local typed=$1 row name seen=$'\n'
  shift
  for row; do
    # Most rows fail this, and `case` is the quickest test.
    case $row in "$typed"*) name=${row%%$'\t'*} ;; *) continue ;; esac
    [[ -n $name && $name == "$typed"* ]] || continue
    # The search for repeats is quadratic, and in a long list they do no harm.
    if ((${#rests[@]} < 200)); then
      [[ $seen != *$'\n'"$name"$'\n'* ]] || continue
      seen+=$name$'\n'
    fi
    rests+=("${name:${#typed}}") labels+=("$name") helps+=("${row#*$'\t'}")
  done
}

# bash completes a variable's name itself where a word starts with it. Elsewhere the exported ones will do.
_argloom_WALKER_add_variables() {
  local -a rows
  [[ ${head%"${head##*\$}"} != \$ ]] || ! _argloom_WALKER_compopt -o bashdefault || return 0
  rows=()
  _argloom_WALKER_list_source variables
  _argloom_WALKER_add_rows "${current##*\$}" "${rows[@]}"
}

# The rest is what ask.sh needs of an edge.

# Runs the provider script, and appends its lines to `rows`. A process substitution would overwrite the user's $!.
_argloom_WALKER_fetch_rows() {
  local output status=0
  # Ctrl-C during the wait ends the completion on the spot.
  _argloom_WALKER_restore_options
  output=$(_argloom_WALKER_run_script "$@") || status=$?
  _argloom_WALKER_set_options_aside
  _argloom_WALKER_split_rows $'\n' "$output"
  return "$status"
}

# Usage: split_rows SEPARATOR TEXT
_argloom_WALKER_split_rows() {
  local IFS=$1
  set -f
  # shellcheck disable=SC2206
  rows+=($2)
  set +f
}

# Sets `now` to the seconds since 1970.
_argloom_WALKER_read_clock() {
  if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 402)); then printf -v now '%(%s)T' -1; else now=$(command date +%s); fi
}

# Usage: list_source NAME TYPED
_argloom_WALKER_list_source() {
  local name names='' start=''
  case $1 in
  commands) if [[ $2 == */* ]]; then endings=(''); else _argloom_WALKER_list_programs '' "$2"; fi ;;
  users) names=$(compgen -u) ;;
  groups) names=$(compgen -g) ;;
  variables) names=$(compgen -e) ;;
  signals)
    names=$(compgen -A signal -X '*JUNK*' SIG)
    [[ $2 == SIG* ]] || start=SIG
    ;;
  # bash knows no processes, and none of ssh's hosts.
  *) _argloom_WALKER_fetch_rows "${provider[2]}" source "$1" ;;
  esac
  local IFS=$'\n'
  for name in $names; do rows+=("${name#"$start"}"$'\t'); done
}
