# shellcheck shell=bash disable=SC2034,SC2154
# Joins the walker to bash. It needs no bash-completion package.

# Usage: complete TABLES ROOT PROGRAM COMMAND HEAD
_argloom_WALKER_complete() {
  local IFS=$' \t\n' flags shopts
  _argloom_WALKER_set_options_aside
  _argloom_WALKER_answer "$@"
  _argloom_WALKER_restore_options
}

# `local -` would do some of this, but needs bash 4.4.
_argloom_WALKER_set_options_aside() {
  local option
  flags=${-//[!efu]/} shopts=''
  set +efu
  for option in nocasematch nocaseglob failglob; do
    if shopt -q "$option"; then
      shopt -u "$option"
      shopts+=" $option"
    fi
  done
}

_argloom_WALKER_restore_options() {
  local option
  for option in $shopts; do shopt -s "$option"; done
  [[ -z $flags ]] || set "-$flags"
}

_argloom_WALKER_answer() {
  local head=$5 before=${COMP_LINE:0:COMP_POINT} quote in_quote redirected prefix delimiter current
  local -a words command_rows option_rows value_rows endings rests labels helps
  COMPREPLY=() words=() rests=() labels=() helps=()
  ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 403)) || _argloom_WALKER_cut_by_bytes
  _argloom_WALKER_expand_alias "$3" "$4"
  _argloom_WALKER_split "$before"
  ((${#words[@]} > 1)) || return 0
  current=${words[${#words[@]} - 1]}
  _argloom_WALKER_mend_head

  if [[ -n $redirected ]]; then
    endings=('')
  else
    _argloom_WALKER_walk "$1" "$2" "$3" "${words[@]:1}"
    _argloom_WALKER_add_rows "$current" "${command_rows[@]}" "${option_rows[@]}"
    ((${#rests[@]} == 0)) || delimiter=''
    _argloom_WALKER_add_rows "${current:${#prefix}}" "${value_rows[@]}"
  fi
  ((${#endings[@]} == 0)) || _argloom_WALKER_add_paths "${current:${#prefix}}"
  ((${#rests[@]} == 0)) || _argloom_WALKER_reply
}

# `head` must be the text that readline will replace. After sudo and the like, bash-completion passes the
# last of COMP_WORDS in its place.
_argloom_WALKER_mend_head() {
  if [[ -n $quote ]]; then
    head=$in_quote
  elif [[ $head != *[!=:]* && $COMP_WORDBREAKS == *"${head:0:1}"* ]]; then
    head=''
  elif [[ $head != @* && $before == *@"$head" ]]; then
    head=@$head
  fi
  # A backslash just before the cursor escapes nothing yet.
  [[ $head != *\\ || $current == *\\ ]] || head=${head%?}
}

# Before bash 4.3, COMP_POINT counts bytes.
_argloom_WALKER_cut_by_bytes() {
  local LC_ALL=C
  before=${COMP_LINE:0:COMP_POINT}
}

# With alias d='ship deploy', the line starts inside deploy.
_argloom_WALKER_expand_alias() {
  ((BASH_VERSINFO[0] >= 4)) && [[ -n $2 ]] || return 0
  local expansion=${BASH_ALIASES[$2]}
  local first=${expansion%% *}
  [[ ${first##*/} != "${1##*/}" ]] || before=$expansion${before#*"$2"}
}

# Usage: add_rows TYPED ROW...
_argloom_WALKER_add_rows() {
  local typed=$1 row name seen=$'\n'
  shift
  for row; do
    [[ $row == "$typed"*$'\t'* ]] || continue
    name=${row%%$'\t'*}
    # The search for repeats is quadratic, and in a long list they do no harm.
    if ((${#rests[@]} < 200)); then
      [[ $seen != *$'\n'"$name"$'\n'* ]] || continue
      seen+=$name$'\n'
    fi
    rests+=("${name:${#typed}}") labels+=("$name") helps+=("${row#*$'\t'}")
  done
}

# Readline lists paths itself where it can. It cannot filter them, mix them with words, or see past a word
# break; then globs do it, as compgen would need a subshell.
_argloom_WALKER_add_paths() {
  local typed=$1 start=${1##*/} folder ending unwanted
  for ending in "${endings[@]}"; do
    if [[ -z $ending && $head == "$typed" && -z $delimiter ]] && ((${#rests[@]} == 0)); then
      _argloom_WALKER_compopt -o bashdefault -o default && return
    fi
  done
  folder=${typed%"$start"}
  [[ -z $folder || -d $folder ]] || _argloom_WALKER_expand_folder
  _argloom_WALKER_add_entries
  [[ $start != .. && $typed != '~' ]] || rests+=(/) labels+=("$start/") helps+=('')
  if ((${#rests[@]} == 0)) && [[ -n $start && $head == "$typed" && -z $delimiter ]]; then
    _argloom_WALKER_try_other_case
  fi
}

# Only readline knows whether completion-ignore-case is on. So names that match in another case are left to
# it, as far as that lets no unwanted file in.
_argloom_WALKER_try_other_case() {
  local -a rests labels helps
  rests=() labels=() helps=()
  shopt -s nocaseglob
  _argloom_WALKER_add_entries
  shopt -u nocaseglob
  ((${#rests[@]} > 0)) || return 0
  if [[ -n $unwanted ]]; then _argloom_WALKER_compopt -o dirnames; else _argloom_WALKER_compopt -o default; fi
}

# Adds the wanted names in `folder` that begin with `start`, and sets `unwanted` if there are others.
_argloom_WALKER_add_entries() {
  local entry name ending wanted
  unwanted=''
  for entry in "$folder$start"*; do
    name=${entry##*/} wanted=''
    [[ -e $entry || -L $entry ]] || continue
    [[ $name != *[[:cntrl:]]* && $name != . && $name != .. ]] || continue
    [[ ! -d $entry ]] || name+=/ wanted=1
    for ending in "${endings[@]}"; do [[ $name != *"$ending" ]] || wanted=1; done
    if [[ -n $wanted ]]; then rests+=("${name:${#start}}") labels+=("$name") helps+=(''); else unwanted=1; fi
  done
}

# Finds the folder behind ~/, $NAME/ or ${NAME}/. The line keeps them as typed.
_argloom_WALKER_expand_folder() {
  local variable=${folder%%/*}
  case $variable in
  '~') variable=HOME ;;
  \$\{*\}) variable=${variable:2:${#variable}-3} ;;
  \$*) variable=${variable:1} ;;
  *) return ;;
  esac
  # Anything but a plain name could be an array subscript, which bash would evaluate.
  [[ $variable != [A-Za-z_]* || $variable == *[!A-Za-z0-9_]* ]] || folder=${!variable}/${folder#*/}
}

# Adds a provider's lines to `rows`. A process substitution would overwrite the user's $!.
_argloom_WALKER_provide() {
  local answer
  # Ctrl-C during the wait ends the completion on the spot.
  _argloom_WALKER_restore_options
  answer=$(ARGLOOM_DEBUG=${ARGLOOM_DEBUG-} command sh -c "$_argloom_WALKER_provider" argloom "$@") || :
  _argloom_WALKER_set_options_aside
  local IFS=$'\n'
  set -f
  # shellcheck disable=SC2206
  rows+=($answer)
  set +f
}
