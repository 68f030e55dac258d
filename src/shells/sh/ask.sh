# shellcheck shell=bash disable=SC2034,SC2154
# Gets a provider's rows for bash and zsh, from the cache where it can. The variables are the walk's, but for
# the edge's `assignments` (NAME=value words before the program) and `private` (the line names a variable).

# Usage: ask TYPED
# `provider` is KIND TEXT SECONDS and, with a cache, LIFETIME FILE READS_WORD VARIABLES SECRETS.
_argloom_WALKER_ask() {
  if [[ ${provider[0]} == source ]]; then
    _argloom_WALKER_list_source "${provider[1]}" "$1"
  elif [[ -z ${provider[3]} ]]; then
    _argloom_WALKER_ask_afresh "$1"
  else
    _argloom_WALKER_ask_cache "${provider[5]:+$1}"
  fi
}

_argloom_WALKER_ask_afresh() {
  local level
  local -a declarations question
  declarations=() question=(program "${ask[@]}" "${line[@]}")
  if [[ ${provider[0]} == command ]]; then
    for level in "${lineage[@]}"; do "$level" declarations; done
    question=(command "${provider[1]}" "$1" "${log[@]}" -- "${declarations[@]}")
  fi
  _argloom_WALKER_fetch_rows "${assignments[@]}" "${provider[2]}" "${question[@]}"
}

# In a deleted folder, sh complains before it reads the script.
_argloom_WALKER_run_script() {
  if [[ -n ${ARGLOOM_DEBUG-} ]]; then
    ARGLOOM_DEBUG=1 command sh -c "$_argloom_WALKER_provider" argloom "$@"
  else
    command sh -c "$_argloom_WALKER_provider" argloom "$@" 2>/dev/null
  fi
}

# An entry is one line: a key, the time, and the rows, with \037 between them. The newest comes first. One that
# may hold a secret stays in this shell; the others go in a file that all shells share.
_argloom_WALKER_ask_cache() {
  local key now entry file=${provider[4]}
  _argloom_WALKER_make_key "$1"
  _argloom_WALKER_read_clock
  if [[ -z $file ]]; then
    for entry in "${_argloom_WALKER_entries[@]}"; do _argloom_WALKER_use_entry && return; done
  else
    if [[ ${XDG_CACHE_HOME-} == /* ]]; then file=$XDG_CACHE_HOME/$file; else file=$HOME/.cache/$file; fi
    if [[ -f $file && -O $file && -r $file ]]; then
      while IFS='' read -r entry; do _argloom_WALKER_use_entry && return; done <"$file"
    fi
  fi
  _argloom_WALKER_ask_afresh "$1" && ((${#rows[@]} > 0)) || return 0
  printf -v entry '\037%s' "$now" "${rows[@]}"
  if [[ -z $file ]]; then
    _argloom_WALKER_entries=("$key$entry" "${_argloom_WALKER_entries[@]:0:15}")
  else
    printf '%s\n' "$key$entry" | _argloom_WALKER_run_script keep "$file"
  fi
}

# Sets `key` to all that the provider is given, and empties `file` if a secret may be among it.
_argloom_WALKER_make_key() {
  local names=${provider[6]} name text
  local -a given
  given=("${assignments[@]}" "${log[@]}")
  while [[ -n $names ]]; do
    name=${names%% *} names=${names#* }
    eval "text=\${$name-}"
    [[ -z $text ]] || given+=("$name=$text")
  done
  [[ -z $private ]] && ((${#assignments[@]} == 0)) || file=''
  for text in "${given[@]}"; do [[ ${provider[7]} != *" ${text%%=*} "* ]] || file=''; done
  printf -v key '%q ' "${ask[0]}" "${lineage[${#lineage[@]} - 1]}" "$id" "$PWD" "$1" "${given[@]}"
}

_argloom_WALKER_use_entry() {
  [[ $entry == "$key"$'\037'* ]] || return 1
  local time=${entry:${#key}+1:10}
  [[ $time != *[!0-9]* ]] && ((time <= now && now - time < provider[3])) || return 1
  _argloom_WALKER_split_rows $'\037' "${entry:${#key}+12}"
}
