# shellcheck shell=bash disable=SC2034
# argloom's scanner for bash and zsh: one word in, the next state out. It reads tables, and offers nothing.
# It keeps to bash 3.2, and zsh runs it under ksh_arrays. It starts no process.

# Usage: scan READER TABLES ROOT ARG...
# Declares the scanner's state and enters the root. READER gets the ARGs, and gives each word to `feed`.
_argloom_WALKER_scan() {
  local reader=$1 tables=$2
  # The tables set these.
  local names default_command plugins keeps_unknown options_end_after awaits_dashes command_at child yields
  local -a grammar operands nested_plugins hit
  # The last option word that was read. For a slip of the dashes, `mended` is its name as it should be.
  local hit_id hit_least hit_most hit_kind hit_pass hit_switches inline='' value='' letter mended
  local -a mentions spelled
  # The option that may take the next word, and those that take words again after it.
  local open_id='' open_least open_most open_kind open_pass open_switches open_word after_switch=''
  local -a interrupted
  # The line so far. The log has ID for each use of an option, and ID=TEXT for each value. The ids in `on` may
  # exclude others, and those in `spent` are used up. The word at `foreign_at` names another program.
  local role='' position=0 operand_count=0 options_ended='' commands_ended='' dashes='' on=' ' spent=' ' foreign_at='' plugin=''
  local -a lineage log
  grammar=() lineage=() log=() interrupted=()
  _argloom_WALKER_enter "$3"
  shift 3
  "$reader" "$@"
}

# Reads one word, and sets `role` to value, or as `classify` does.
_argloom_WALKER_feed() {
  local follows_switch=$after_switch
  position=$((position + 1)) after_switch='' role=value
  [[ -z $plugin ]] || return 0
  if [[ -n $follows_switch ]] && [[ $1 == true || $1 == false ]]; then
    _argloom_WALKER_note "$hit_id" "$hit_switches" "$1"
    return 0
  fi
  while [[ -n $open_id ]]; do
    if [[ ${grammar[*]} == *readsInPasses* ]] && _argloom_WALKER_interrupts "$1"; then
      interrupted=("$open_id" "$open_least" "$open_most" "$open_kind" "$open_pass" "$open_switches" "$open_word" "${interrupted[@]}")
      open_id=''
    elif _argloom_WALKER_takes "$1"; then
      _argloom_WALKER_take "$1"
      return 0
    else
      _argloom_WALKER_close
    fi
  done
  _argloom_WALKER_enter_defaults_for "$1"
  case $role in
  option) _argloom_WALKER_use_option "$1" ;;
  command) _argloom_WALKER_enter "$child" ;;
  plugin) plugin=$plugins foreign_at=$position ;;
  operand) _argloom_WALKER_add_operand "$1" ;;
  dashes)
    options_ended=1 dashes=1
    [[ ${grammar[*]} == *commandAfterDashes* ]] || commands_ended=1
    _argloom_WALKER_pass_dashes
    ;;
  esac
  [[ -n $open_id ]] || ((${#interrupted[@]} == 0)) || _argloom_WALKER_close
}

# A line that names no subcommand is the default command's.
_argloom_WALKER_finish() {
  while [[ -n $default_command ]]; do _argloom_WALKER_enter "$default_command"; done
}

# A word that a command does not know is its default command's. Sets `role`.
_argloom_WALKER_enter_defaults_for() {
  _argloom_WALKER_classify "$1"
  while [[ -n $default_command ]]; do
    [[ $role == operand || $role == unknown || ($role == dashes && ${grammar[*]} != *commandAfterDashes*) ]] || return 0
    _argloom_WALKER_enter "$default_command"
    _argloom_WALKER_classify "$1"
  done
}

# Sets `role` for a word that is no option's value: dashes, option, unknown, slip, command, plugin or operand.
_argloom_WALKER_classify() {
  if [[ $1 == -- ]] && [[ -z $options_ended || -n $awaits_dashes ]]; then
    role=dashes
  elif [[ -z $options_ended ]] && _argloom_WALKER_is_option "$1"; then
    role=option
    if ! _argloom_WALKER_read_option "$1"; then role=unknown; elif _argloom_WALKER_lacks_dash "$1"; then role=slip; fi
  elif _argloom_WALKER_find_command "$1"; then
    role='command'
  elif _argloom_WALKER_is_pasted "$1"; then
    role=slip
  elif [[ -n $plugins && -z $commands_ended ]] && _argloom_WALKER_suits_plugin "$1" && _argloom_WALKER_is_program "$plugins$1"; then
    role=plugin
  else
    role=operand
  fi
}

_argloom_WALKER_enter() {
  lineage+=("${tables}_$1")
  default_command='' plugins='' keeps_unknown='' options_end_after='' awaits_dashes='' command_at=''
  operands=('') nested_plugins=()
  _argloom_WALKER_call "$1" enter
  [[ -z $dashes ]] || _argloom_WALKER_pass_dashes
}

# The words after -- may have operands of their own.
_argloom_WALKER_pass_dashes() {
  [[ -n $awaits_dashes ]] || return 0
  awaits_dashes='' operand_count=0 command_at='' foreign_at=''
  "${lineage[${#lineage[@]} - 1]}" dashes
}

_argloom_WALKER_add_operand() {
  local id=${operands[0]%% *}
  [[ -z $id ]] || log+=("$id=$1") on+="$id "
  # The last row stands for every later position.
  ((${#operands[@]} == 1)) || operands=("${operands[@]:1}")
  operand_count=$((operand_count + 1)) commands_ended=1
  [[ $operand_count != "$command_at" ]] || foreign_at=$position
  [[ $operand_count != "$options_end_after" ]] || options_ended=1
}

_argloom_WALKER_use_option() {
  local mention id entry left
  for mention in "${mentions[@]}"; do
    id=${mention% *} left=${mention#* }
    log+=("$id")
    [[ $on == *" $id "* ]] || on+="$id "
    if ((left > 1)); then
      for entry in "${log[@]}"; do [[ $entry != "$id" ]] || left=$((left - 1)); done
      left=$((left <= 0))
    fi
    ((left != 1)) || spent+="$id "
  done
  ((hit_pass <= ${#lineage[@]})) || commands_ended=1
  open_id=$hit_id open_least=$hit_least open_most=$hit_most open_kind=$hit_kind open_pass=$hit_pass
  open_switches=$hit_switches open_word=$1
  if [[ $hit_kind == negation ]]; then
    _argloom_WALKER_take false
  elif [[ -n $inline ]]; then
    [[ ${grammar[*]} != *inlineValueIsLast* ]] || open_most=1
    _argloom_WALKER_take "$value"
  elif ((hit_most == 0)); then
    open_id=''
    [[ ${grammar[*]} != *switchTakesTrueOrFalse* || ($hit_kind != flag && $hit_kind != bare) ]] || after_switch=1
  fi
}

# Usage: note ID SWITCHES VALUE
_argloom_WALKER_note() {
  log+=("$1=$3")
  if [[ $2 == 1 ]] && _argloom_WALKER_is_false "$3"; then on=${on/ $1 / }; fi
}

_argloom_WALKER_take() {
  _argloom_WALKER_note "$open_id" "$open_switches" "$1"
  if ((open_most == 0 || open_most == 1)); then
    _argloom_WALKER_close
  else
    open_least=$((open_least - 1)) open_most=$((open_most - 1))
  fi
}

# An option that was interrupted goes on taking values.
_argloom_WALKER_close() {
  open_id=${interrupted[0]-}
  [[ -n $open_id ]] || return 0
  open_least=${interrupted[1]} open_most=${interrupted[2]} open_kind=${interrupted[3]} open_pass=${interrupted[4]}
  open_switches=${interrupted[5]} open_word=${interrupted[6]}
  interrupted=("${interrupted[@]:7}")
}

# Whether this word is an option of an earlier pass than the open one.
_argloom_WALKER_interrupts() {
  _argloom_WALKER_is_option "$1" && _argloom_WALKER_read_option "$1" && ((hit_pass < open_pass))
}

# Whether the open option takes this word.
_argloom_WALKER_takes() {
  if ((open_least > 0)); then
    [[ ${grammar[*]} != *requiredTakesAnyWord* ]] && _argloom_WALKER_is_option "$1" || return 0
    [[ $1 != -- ]] && ! _argloom_WALKER_read_option "$1"
  elif _argloom_WALKER_is_option "$1" || _argloom_WALKER_is_pasted "$1"; then
    return 1
  elif [[ ${grammar[*]} != *optionalTakesCommand* ]] && _argloom_WALKER_find_command "$1" && [[ -z $yields ]]; then
    return 1
  else
    [[ $open_kind == value || ${grammar[*]} == *booleanTakesAnyWord* ]] || _argloom_WALKER_is_boolean "$1"
  fi
}
