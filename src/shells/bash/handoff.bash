# shellcheck shell=bash disable=SC2034,SC2154
# Other programs on the line: their names, and their own completion.

_argloom_WALKER_is_program() {
  type -P -- "$1" >/dev/null
}

# Usage: list_programs PREFIX TYPED
# Appends a row for each program on PATH that starts with both, less the prefix.
_argloom_WALKER_list_programs() {
  local rest=$PATH: folder other file
  local -a seen
  seen=()
  while [[ -n $rest ]]; do
    folder=${rest%%:*} rest=${rest#*:}
    [[ -n $folder ]] || continue
    # /bin is often a link to /usr/bin, and too long to read twice.
    for other in "${seen[@]}"; do [[ ! $folder -ef $other ]] || continue 2; done
    seen+=("$folder")
    for file in "$folder/$1$2"*; do
      [[ -f $file && -x $file && $file != *[[:cntrl:]]* && $file != */"$1" ]] && rows+=("${file##*/"$1"}"$'\t')
    done
  done
  return 0
}

# Usage: hand_off NAME LENGTH
# Completes the last LENGTH characters before the cursor as that program's words, or fails if it has no completion.
# bash-completion's _command_offset does the like, but may be missing, and before 2.12 misreads a Tab in mid-line.
_argloom_WALKER_hand_off() {
  local name=$1 lead=${before:0:${#before}-$2} index
  local -a pieces
  # `complete -p` may print the name unquoted, and its output is evaluated.
  [[ -n $name && $name != *[![:alnum:]_.,:@/+-]* ]] || return 1
  pieces=("${COMP_WORDS[@]:0:COMP_CWORD+1}")
  if [[ -n $alias_text ]]; then
    set -f
    # shellcheck disable=SC2206
    pieces=($alias_text "${pieces[@]:1}")
    set +f
  fi
  for ((index = 0; index < ${#pieces[@]} - 1; index++)); do
    [[ $lead == *"${pieces[index]}"* ]] || break
    lead=${lead#*"${pieces[index]}"}
  done

  local COMP_LINE="$name ${before:${#before}-$2}" COMP_POINT COMP_CWORD=$((${#pieces[@]} - index)) status
  local -a COMP_WORDS
  COMP_WORDS=("$name" "${pieces[@]:index}")
  _argloom_WALKER_point_at_end
  _argloom_WALKER_restore_options
  # With status 124, a function says that it has loaded the real rule.
  for index in first second; do
    _argloom_WALKER_follow_rule "$(_argloom_WALKER_find_rule 2>/dev/null)" && status=0 || status=$?
    ((status == 124)) || break
  done
  _argloom_WALKER_set_options_aside
  ((status == 0))
}

_argloom_WALKER_point_at_end() {
  ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 403)) || local LC_ALL=C
  COMP_POINT=${#COMP_LINE}
}

# Prints the program's `complete` command, or to the default one, which bash-completion's loader is.
_argloom_WALKER_find_rule() {
  complete -p -- "$name" || complete -p -- "${name##*/}" || complete -p -D
}

# Does what bash would do with that command.
_argloom_WALKER_follow_rule() {
  local function='' program='' status=0 previous=${COMP_WORDS[COMP_CWORD - 1]}
  local -a actions
  actions=()
  [[ -n $1 ]] || return 1
  # bash has quoted the rule. Its last word is the program's name.
  eval "set -- ${1% *}"
  shift
  while (($# > 0)); do
    case $1 in
    -F) function=$2 && shift ;;
    -C) program=$2 && shift ;;
    -o) { _argloom_WALKER_compopt -o "$2" || actions+=(-o "$2"); } && shift ;;
    -[AGWXPS]) actions+=("$1" "$2") && shift ;;
    -?) actions+=("$1") ;;
    esac
    shift
  done
  [[ -z $function ]] || "$function" "$name" "$head" "$previous" || status=$?
  ((status != 124)) || return 124
  [[ -z $program ]] || _argloom_WALKER_add_replies "$(
    export COMP_LINE COMP_POINT COMP_TYPE COMP_KEY
    eval "$program"' "$name" "$head" "$previous"'
  )"
  ((${#actions[@]} == 0 || (BASH_VERSINFO[0] < 4 && ${#COMPREPLY[@]} > 0))) ||
    _argloom_WALKER_add_replies "$(compgen "${actions[@]}" -- "$head")"
}

_argloom_WALKER_add_replies() {
  local reply
  [[ -z $1 ]] || while IFS='' read -r reply; do COMPREPLY+=("$reply"); done <<<"$1"
}
