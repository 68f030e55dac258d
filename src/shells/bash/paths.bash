# shellcheck shell=bash disable=SC2034,SC2154
# Offers the folders, and the files that have one of `endings`.

# Readline lists paths itself where it can. It cannot filter them, mix them with words, or see past a word
# break; then globs do it, as compgen would need a subshell.
_argloom_WALKER_add_paths() {
  local typed=$1 start=${1##*/} folder home ending unwanted whole=''
  [[ $kept != "$prefix" || -n $delimiter ]] || ((${#rests[@]} > 0)) || whole=1
  # ble.sh would take the prefix for part of the path.
  [[ -z ${_ble_attached-} || -z $prefix ]] || whole=''
  for ending in "${endings[@]}"; do
    [[ -z $ending && -n $whole ]] && _argloom_WALKER_compopt -o bashdefault -o default && return
  done
  [[ -n $whole && $head == '~'?* && $head != */* ]] && _argloom_WALKER_compopt -o bashdefault && return

  folder=${typed%"$start"}
  [[ -z $folder || -d $folder ]] || ! _argloom_WALKER_find_home "${folder%%/*}" || folder=$home/${folder#*/}
  shopt -s dotglob
  _argloom_WALKER_add_entries "$folder$start"*
  shopt -u dotglob
  [[ $start != .. && $typed != '~' ]] || rests+=(/) labels+=("$start/") helps+=('')
  ((${#rests[@]} == 0)) || return 0
  if [[ -n $globbed ]]; then
    _argloom_WALKER_add_matches
  elif [[ -n $start && -n $whole ]]; then
    _argloom_WALKER_try_other_case
  fi
}

# Adds those of these paths that are wanted, and sets `unwanted` if there are others.
_argloom_WALKER_add_entries() {
  local entry name ending wanted known=$folder$start
  unwanted=''
  shopt -s nocasematch
  for entry; do
    name=${entry##*/} wanted=''
    [[ -e $entry || -L $entry ]] || continue
    [[ $entry != *[[:cntrl:]]* && $name != . && $name != .. ]] || continue
    [[ -n $start || $name != .* ]] || _argloom_WALKER_lists_hidden_files || continue
    [[ ! -d $entry ]] || entry=${entry%/}/ wanted=1
    for ending in "${endings[@]}"; do [[ $name != *"$ending" ]] || wanted=1; done
    if [[ -n $wanted ]]; then rests+=("${entry:${#known}}") labels+=("${entry:${#folder}}") helps+=(''); else unwanted=1; fi
  done
  shopt -u nocasematch
}

# Readline's own setting decides. It takes a subshell to read, so that is done once.
_argloom_WALKER_lists_hidden_files() {
  if [[ -z ${_argloom_hidden_files-} ]]; then
    _argloom_hidden_files=on
    [[ $(bind -v 2>/dev/null) != *'match-hidden-files off'* ]] || _argloom_hidden_files=off
  fi
  [[ $_argloom_hidden_files == on ]]
}

# A pattern gives way to its only match, or to each in a menu. Otherwise the matches are just listed.
_argloom_WALKER_add_matches() {
  local IFS='' pattern=$folder$start fixed=${head%%['*?[']*} index
  # The pattern must lie in the text that readline replaces.
  [[ $kept != *['*?[']* && ${#kept} -le ${#prefix} && -z $quote ]] || return 0
  folder=${pattern%%['*?[']*} start=''
  folder=${folder%"${folder##*/}"}
  # shellcheck disable=SC2086
  _argloom_WALKER_add_entries "$folder"${pattern:${#folder}}*
  if ((${#rests[@]} == 1)) || [[ ${COMP_TYPE-} == 37 || ${COMP_TYPE-} == 42 ]]; then
    if [[ -n $folder ]]; then head=${fixed%/*}/; else head=${prefix#"$kept"}; fi
  elif [[ -n ${COMP_TYPE-} ]]; then
    for ((index = 0; index < ${#rests[@]}; index++)); do rests[index]=''; done
  else
    rests=()
  fi
}

# Only readline knows whether completion-ignore-case is on. So names that match in another case are left to
# it, as far as that lets no unwanted file in.
_argloom_WALKER_try_other_case() {
  local -a rests labels helps
  rests=() labels=() helps=()
  shopt -s nocaseglob
  _argloom_WALKER_add_entries "$folder$start"*
  shopt -u nocaseglob
  ((${#rests[@]} > 0)) || return 0
  if [[ -n $unwanted ]]; then _argloom_WALKER_compopt -o dirnames; else _argloom_WALKER_compopt -o default; fi
}
