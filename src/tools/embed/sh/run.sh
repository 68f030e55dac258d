# shellcheck shell=bash disable=SC2034,SC2154
# From a whole line to what it asks for, as parse/interpret.ts. Text is bytes here, so no locale changes a result.

# Sets `output`, `complaint` and, if the script is to end, `ending`.
_argloom_run() {
  local -a environment=() # if variables
  _argloom_copy_environment # if variables
  local LC_ALL=C outcome builtin_help=''
  local -a levels=()
  if [[ $1 == __argloom || $1 == __complete || $1 == __completeNoDesc ]]; then # if completion
    _argloom_answer_loader "$@"
    return
  fi
  # Where the root takes operands, a built-in command counts only on a line that it accepts whole.
  if [[ $1 == completion || $1 == help ]]; then # if exact_builtins
    _argloom_scan _argloom_interpret _argloom_table __EXACT_ROOT__ "$@"
    [[ $outcome != ok ]] || return
    [[ $outcome != help ]] || builtin_help=$output
    levels=()
  fi
  _argloom_scan _argloom_interpret _argloom_table __ROOT__ "$@"
  [[ -z $builtin_help || $outcome != help ]] || output=$builtin_help # if exact_builtins
}

_argloom_interpret() {
  # The command and the parameter that were loaded last.
  local parent quoted_name firsts spellings family on_unknown requires_command is_default has_commands has_own_commands
  local takes_operands children takers takers_after needed needed_after room room_after visible shadowed all_required with_variables
  local path_text no_command retired
  local -a listed child_names deeper secrets rules shadows
  local parameter key label is_operand is_required takes_booleans least most holds_many pairs delimiter empties repeats is_switch attached counts
  local least_times most_times too_seldom too_often needs_value alone_is_off negated negations can_be_off syntax truncates
  local not_a_choice lowest highest too_low too_high secret hidden deprecated variables missing asks owner_family
  local takes_true takes_false
  local -a alone choices
  # What helpers give back.
  local quoted near suggestion
  local builtin_shell builtin_static builtin_runners builtin_dry_run # if completion
  # The line. `levels` has the commands on it, and `here` is the last.
  local here named_level=0 stray='' dashes_at='' asked='' last_used=-1 operands_at='' unknowns_at='' lost='' derailed=''
  local -a texts=() named_at=() uses=() use_at=() use_spellings=() use_values=() use_negated=() blockers=() latest=()
  local -a last_use=() unknown_modes=() unknown_names=() unknown_mended=() unknown_messages=() unknown_wants=()
  local -a unknown_meant=() unknown_needs=() tried=() dropped=() kept=()
  # What is known of each parameter, and what is wrong.
  local at place in_order='' greedy='' failed='' suggestions_left=20 meanings_left=20
  local -a times=() places=() first_at=() opened=() off=() remarks=() remark_kinds=() remarks_at=()

  output='' complaint='' ending=''
  _argloom_read_words "$@"
  if [[ -n $asked ]]; then _argloom_answer_request; else _argloom_find_values; fi
  if [[ -n $failed ]]; then
    _argloom_list_remarks error
    _argloom_text "usage $here"
    complaint+=$'\n'$output output='' outcome=error ending=2
  fi
}

# Help and the version win over errors, but help on a command that does not exist is no help.
_argloom_answer_request() {
  local use form=brief
  _argloom_load_parameter "${uses[asked]}"
  outcome=$asks ending=0
  if [[ $asks == version ]]; then # if version
    _argloom_text version
    return
  fi
  if [[ -n $stray ]] && ((stray < use_at[asked])); then # if command_words
    _argloom_find_lost_command
    [[ -z $lost || -n $derailed ]] || _argloom_report_lost_command
  fi
  [[ ${use_spellings[asked]} != --help ]] || form=full
  _argloom_text "$form $here"
  for ((use = asked; use < ${#uses[@]}; use++)); do
    _argloom_load_parameter "${uses[use]}"
    at=${use_values[use]:-0}
    [[ $asks != help || ${texts[at]} != json ]] || _argloom_text json
  done
}

_argloom_find_values() {
  local use level surplus=''
  _argloom_finish # if default_command
  here=${levels[${#levels[@]} - 1]}
  _argloom_find_lost_command # if command_words
  _argloom_load_command "$here"
  _argloom_set_absent
  for ((use = 0; use < ${#uses[@]}; use++)); do _argloom_read_use; done
  _argloom_read_operands
  _argloom_read_environment # if variables
  _argloom_settle_strays
  _argloom_load_command "$here"
  _argloom_check_required # if all_required
  _argloom_check_rules # if rules
  _argloom_check_counts # if least_times
  _argloom_check_shadows # if shadows
  [[ -z $failed ]] || return
  outcome=ok
  if [[ -n $family ]]; then # if family
    _argloom_answer_builtin
    return
  fi
  argloom_command=$path_text argloom_given=() argloom_rest=()
  for parameter in $visible; do
    [[ -n ${times[parameter]} ]] || continue
    _argloom_parameter "$parameter"
    argloom_given+=("$key")
  done
  for ((at = 1; at <= position; at++)); do [[ -z ${kept[at]} ]] || argloom_rest+=("${texts[at]}"); done # if keeps_unknown
  for ((level = 0; level < ${#levels[@]}; level++)); do # if retired
    _argloom_load_command "${levels[level]}"
    [[ -z $retired ]] || _argloom_remark warning deprecated "${named_at[level]:-0}" "$retired"
  done
  ((${#remarks[@]} == 0)) || _argloom_list_remarks warning
}

_argloom_load_command() {
  parent='' quoted_name='' firsts='' spellings='' family='' on_unknown=error requires_command='' is_default='' has_commands=''
  has_own_commands='' takes_operands='' children='' takers='' takers_after='' needed=0 needed_after=0 room=0 room_after=0
  visible='' shadowed='' all_required='' path_text='' no_command='' retired='' listed=() child_names=() deeper=()
  with_variables='' # if variables
  secrets=() # if secret
  rules=() # if rules
  shadows=() # if shadows
  _argloom_command "$1"
}

_argloom_load_parameter() {
  parameter=$1 key='' label='' is_operand='' is_required='' least=0 most=0 holds_many='' repeats='' is_switch='' attached=''
  needs_value='' alone=() syntax='' secret='' hidden='' asks='' owner_family='' counts='' pairs='' delimiter=''
  takes_booleans='' # if takes_booleans
  empties='' # if delimiter
  least_times='' most_times='' # if counts
  alone_is_off='' can_be_off='' # if rules
  negations='' # if negated
  truncates='' # if truncates
  choices=() # if choices
  deprecated='' # if deprecated
  variables='' # if variables
  takes_true='' # if takes_true
  takes_false='' # if takes_false
  _argloom_parameter "$1"
}

# The walker's id is LEVEL_INDEX, and `firsts` has the number of each level's first parameter.
_argloom_load_id() {
  local -a starts
  # shellcheck disable=SC2206
  starts=($firsts)
  _argloom_load_parameter $((starts[${1%_*} - 1] + ${1#*_}))
}
