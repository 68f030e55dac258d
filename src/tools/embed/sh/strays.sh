# shellcheck shell=bash disable=SC2034,SC2154
# The words that nothing took, as parse/strays.ts and parse/meant.ts. One slip gives one error.

# It is worded at once, while the walker is at the command that it was given to.
_argloom_note_unknown() {
  local name=${word%%=*} stranger=${word%%=*} right='' meant='' goes='' message wants=1 has_value=0
  if [[ $role == slip ]]; then
    right=$mended
  else
    [[ $word == --* ]] || stranger=${spelled[${#mentions[@]}]}
    # The letters before an unknown one in a cluster still count.
    [[ $on_unknown == keep ]] || _argloom_note_mentions
  fi
  unknowns_at+=" $position" unknown_modes[position]=$on_unknown
  unknown_names[position]=$stranger unknown_mended[position]=$right # if secret
  meanings_left=$((meanings_left - 1))
  [[ $on_unknown != keep ]] || return 0 # if keeps_unknown
  [[ $word != *=* ]] || has_value=1 wants=0
  if ((meanings_left >= 0)) && _argloom_find_meant; then
    [[ ${unknown_modes[position]} != error ]] || tried[parameter]=1
    unknown_meant[position]=1 unknown_needs[position]=$least
    if [[ -z $attached$is_switch ]]; then wants=$((most - has_value)); else wants=$((least && !has_value)); fi
  fi
  unknown_wants[position]=$wants
  _argloom_load_command "$here"
  # What follows a colon or a space may be a secret.
  if [[ -n ${secrets[0]} && $name == *[:\ ]?* ]]; then # if secret
    message=${name%%[: ]*}
    message=${name:0:$((${#message} + 1))}...
    [[ $stranger != "$name" ]] || stranger=$message
    name=$message
  fi
  if [[ -n $goes ]]; then
    _argloom_quote "$meant"
    message="$quoted; it goes $goes"
  elif [[ -n $meant ]]; then
    _argloom_suggest "$meant"
    _argloom_quote "$name"
    [[ -z $right || $word == -* ]] || quoted+=', whose dash is typographic'
    message=$quoted$suggestion
  else
    _argloom_quote "$stranger"
    message=$quoted
    _argloom_quote "$name"
    # The rest of a cluster may be a secret.
    [[ $stranger == "$name" || -n ${secrets[0]} ]] || message+=" in $quoted"
    [[ -z $takes_operands || $on_unknown != error ]] || message+="; for an operand that starts with a dash, write '--' before it"
  fi
  unknown_messages[position]="unknown option $message"
}

# Sets `meant` to a spelling and loads its option. If it is only misplaced, `goes` says where it belongs.
_argloom_find_meant() {
  local last=$((${#levels[@]} - 1)) level spelling scope scopes=$here mention below
  if [[ -n $right ]]; then
    _argloom_read_option "$right"
    for mention in "${mentions[@]}"; do
      _argloom_load_id "${mention% *}"
      [[ -z $hidden ]] || return 1
    done
    meant=$right
    return 0
  fi
  [[ -z $family ]] || last=-1 # if family
  [[ -z $is_default ]] || scopes+=" $parent" # if default_command
  for ((level = last; level >= 0; level--)); do # if subcommands
    for spelling in "$name" "$stranger"; do
      _argloom_look_up "${levels[level]}" "$spelling" || continue
      [[ $level != "$last" && -z $hidden ]] || break 2
      _argloom_load_command "${levels[level + 1]}"
      meant=$spelling goes="before $quoted_name"
      [[ -z $is_default ]] || goes+=' and its options, in a word of its own' # if default_command
      return 0
    done
  done
  for scope in $scopes; do
    _argloom_load_command "$scope"
    _argloom_find_nearest "$name" "${listed[@]}" || _argloom_find_nearest "${name%%[: ]*}" "${listed[@]}" || continue
    _argloom_look_up "$scope" "$near" && meant=$near && return 0
  done
  for scope in $scopes; do # if subcommands
    _argloom_load_command "$scope"
    for below in $children; do
      _argloom_look_up "$below" "$stranger" && [[ -z $hidden ]] && meant=$stranger goes="after $quoted_name" && return 0
    done
  done
  return 1
}

# Usage: look_up COMMAND SPELLING
_argloom_look_up() {
  _argloom_load_command "$1"
  local names=$spellings
  [[ $2 == -* ]] && _argloom_is_spelling "$2" && _argloom_load_id "${hit[0]}"
}

# Loads the command that the first operand could have named a subcommand of, before any default command took it.
_argloom_load_naming_command() {
  naming=$here
  _argloom_load_command "$here"
  [[ -n $has_own_commands ]] || naming=${levels[named_level]} # if default_command
  _argloom_load_command "$naming" # if default_command
}

# Sets `near` to a command further down that has this very name, or else to a near miss.
_argloom_find_command_meant() {
  local naming index
  _argloom_load_naming_command
  for ((index = 0; index < ${#deeper[@]}; index += 2)); do # if deeper
    near=${deeper[index + 1]}
    [[ ${deeper[index]} != "$1" ]] || return 0
  done
  _argloom_find_nearest "$1" "${child_names[@]}"
}

# Sets `lost` if the first operand can only have been meant as a subcommand, and `derailed` if it was rather the
# value of an unknown option.
_argloom_find_lost_command() {
  local naming switch own_first before=$((stray - 1))
  [[ -n $stray ]] || return 0
  _argloom_load_command "$here"
  if [[ -z $requires_command ]]; then
    [[ -z $takes_operands && $on_unknown == error ]] || return 0
    own_first=${firsts##* } # if default_command
    _argloom_load_naming_command
    # After an option of the default command, the line was that command's already.
    ((naming == here || last_used < own_first)) || return 0 # if default_command
    [[ -n $has_commands ]] && ! _argloom_find_switch_before "$stray" || return 0
  fi
  lost=$stray
  [[ ${unknown_modes[before]} == error && ${unknown_wants[before]} != 0 ]] || return 0
  [[ -z ${unknown_meant[before]} ]] && _argloom_find_command_meant "${texts[lost]}" || derailed=1
}

# Marks as `dropped` the operands that an unknown option would have taken as its values.
_argloom_drop_values_of_unknowns() {
  local unknown size=0 size_after=0 accepted fewest
  [[ -n $unknowns_at ]] || return 0
  for at in $operands_at; do
    size=$((size + 1))
    [[ -z $takers_after || -z $dashes_at ]] || size_after=$((size_after + (at > dashes_at))) # if takers_after
  done
  accepted=$(((size - size_after < room ? size - size_after : room) + (size_after < room_after ? size_after : room_after)))
  for unknown in $unknowns_at; do
    [[ ${unknown_modes[unknown]} == error ]] || continue
    # A guess takes only a word that would be an error anyway.
    fewest=$((unknown_needs[unknown] ? needed + needed_after : accepted))
    for ((at = unknown + 1; at <= unknown + unknown_wants[unknown] && size > fewest; at++)); do
      [[ "$operands_at " == *" $at "* ]] || break
      dropped[at]=1 size=$((size - 1))
    done
  done
}

_argloom_settle_strays() {
  local mode=$on_unknown none=$no_command message switch
  for at in $unknowns_at; do
    # They may well belong to the command that was meant.
    [[ -z $lost ]] || ((at < lost)) || break # if command_words
    _argloom_settle "${unknown_modes[at]}" unknown-option "${unknown_messages[at]}"
  done
  if [[ -n $lost ]]; then # if command_words
    [[ -n $derailed ]] || _argloom_report_lost_command
    return 0
  fi
  for at in $surplus; do
    [[ $mode == keep ]] || _argloom_describe_surplus
    _argloom_settle "$mode" unexpected-argument "$message"
  done
  [[ -z $none ]] || _argloom_remark error missing-command '' "$none" # if no_command
}

# Usage: settle MODE CODE MESSAGE
_argloom_settle() {
  case $1 in
  error) _argloom_remark error "$2" "$at" "$3" ;;
  warn) _argloom_remark warning "$2" "$at" "$3" ;;
  keep) kept[at]=1 ;; # if keeps_unknown
  esac
}

_argloom_describe_surplus() {
  if _argloom_find_switch_before "$at"; then
    message="unexpected argument '${texts[at]}'; write $switch=${texts[at]}"
  elif [[ $at == "$stray" ]] && _argloom_names_sibling "${texts[at]}"; then # if default_command
    _argloom_quote "${texts[at]}"
    message="unexpected argument $quoted; a command's name goes before its options"
  else
    _argloom_describe_stray 'unexpected argument'
  fi
}

# Whether the word names a command that the default command took the place of.
_argloom_names_sibling() {
  local naming names commands_ended=''
  _argloom_load_naming_command
  names=$spellings
  _argloom_find_command "$1"
}

_argloom_report_lost_command() {
  local message
  at=$lost
  _argloom_describe_stray 'unknown command'
  _argloom_remark error unknown-command "$at" "$message"
}

_argloom_describe_stray() {
  if _argloom_follows_secret "$at"; then # if secret
    message="unexpected word after $quoted; it is not shown, as it may be a secret"
    return 0
  fi
  suggestion=''
  [[ $at != "$stray" ]] || ! _argloom_find_command_meant "${texts[at]}" || _argloom_suggest "$near" # if child_names
  _argloom_quote "${texts[at]}"
  message="$1 $quoted$suggestion"
}

# A secret whose option is misspelt, misplaced or parted from it is left on the line as an operand. Sets `quoted`.
_argloom_follows_secret() {
  local before=$(($1 - 1)) use end='' loaded=$parameter option=''
  # In `--token= x` and `--token = x`, the option has a value, but not the one that was meant.
  use=$((before > 0 ? before - 1 : 0))
  for use in ${last_use[before]:-${last_use[use]}}; do
    for end in ${use_values[use]}; do [[ -z ${texts[end]#=} ]] || continue 2; done
    _argloom_load_parameter "${uses[use]}"
    [[ -z $secret || ${end:-${use_at[use]}} != "$before" ]] || option=${use_spellings[use]}
  done
  _argloom_load_parameter "$loaded"
  if [[ -z $option && -n ${unknown_modes[before]} && ${texts[before]} != *=* ]]; then
    _argloom_load_command "$here"
    _argloom_find_nearest "${unknown_names[before]}" "${secrets[@]}" ||
      _argloom_find_nearest "${unknown_mended[before]:-${texts[before]}}" "${secrets[@]}" || return 1
    option=${unknown_names[before]}
  fi
  [[ -n $option ]] && _argloom_quote "$option"
}
