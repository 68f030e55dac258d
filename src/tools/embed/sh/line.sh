# shellcheck shell=bash disable=SC2034,SC2154
# Gives each word to the walker, and writes down what it was. Places in the line count from 1.

_argloom_read_words() {
  local word waiting no_command_follows use
  local -a line_words
  # bash 3.2 copies a function's arguments at each call that it makes, which takes seconds for a large glob.
  line_words=("$@") here=''
  set --
  _argloom_follow_walker
  for word in "${line_words[@]}"; do
    waiting='' no_command_follows=$commands_ended
    [[ -z $open_id ]] || ((open_least <= 0)) || waiting=$open_id
    _argloom_feed "$word"
    texts[position]=$word
    if [[ $role == value ]]; then
      _argloom_load_id "${log[${#log[@]} - 1]%%=*}"
      use=${latest[parameter]} use_values[use]+=" $position"
      continue
    fi
    if [[ -n $waiting ]]; then
      _argloom_load_id "$waiting"
      use=${latest[parameter]} blockers[use]=$word
    fi
    _argloom_follow_walker
    case $role in
    operand)
      operands_at+=" $position"
      [[ -n $no_command_follows ]] || stray=$position
      ;;
    option) _argloom_note_option ;;
    unknown | slip) _argloom_note_unknown ;;
    command) named_level=$((${#levels[@]} - 1)) named_at[named_level]=$position ;; # if subcommands
    dashes) dashes_at=$position ;;
    esac
  done
}

_argloom_follow_walker() {
  [[ $here != "${levels[${#levels[@]} - 1]}" ]] || return 0
  here=${levels[${#levels[@]} - 1]}
  _argloom_load_command "$here"
}

# Adds a use for each option that the walker found in the word.
_argloom_note_mentions() {
  local mention number=0
  for mention in "${mentions[@]}"; do
    use=${#uses[@]}
    _argloom_load_id "${mention% *}"
    uses[use]=$parameter use_at[use]=$position use_spellings[use]=${spelled[number]} number=$((number + 1))
    [[ " $negations " != *" ${use_spellings[use]} "* ]] || use_negated[use]=1 # if negated
    [[ $role == option ]] || continue
    latest[parameter]=$use last_use[position]=$use
    [[ -n $asks ]] || ((parameter < last_used)) || last_used=$parameter # if default_command
    [[ -z $asks || -n $asked ]] || asked=$use
  done
}

_argloom_note_option() {
  _argloom_note_mentions
  [[ -z $inline ]] || texts[position]=$value use_values[use]=$position
}

# Finds the use that this place in the line is the last word of, if it is an option with no value.
_argloom_find_bare_use() {
  use=${last_use[$1]}
  [[ -n $use && -z ${use_values[use]} ]] && _argloom_load_parameter "${uses[use]}"
}

# Sets `switch` to the switch that the word at this place, true or false, was likely meant for.
_argloom_find_switch_before() {
  local use
  switch=''
  [[ ${texts[$1]} == true || ${texts[$1]} == false ]] && _argloom_find_bare_use $(($1 - 1)) || return 1
  [[ -n $is_switch && -z ${use_negated[use]} ]] && switch=${use_spellings[use]}
}
