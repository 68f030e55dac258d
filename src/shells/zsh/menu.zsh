# Lays out rows in zsh's menu.

# As in help, the commands with no group come first.
_argloom_WALKER_add_commands() {
  local group members row
  local -a rows
  local -A groups
  for group members in "$command_groups[@]"; do
    for row in ${=members}; do groups[$row]=$group; done
  done
  (($#groups)) || { _argloom_WALKER_add commands '' $command_rows; return; }
  for group members in '' '' "$command_groups[@]"; do
    rows=()
    for row in $command_rows; do [[ $groups[${row%%$'\t'*}] != "$group" ]] || rows+=($row); done
    _argloom_WALKER_add commands "${group:-Commands}" $rows
  done
}

_argloom_WALKER_add_options() {
  local row id
  local -A owners
  for row id in "${(@)option_rows:^option_ids}"; do [[ -z $row || -z $id ]] || owners[${row%%$'\t'*}]=$id; done
  _argloom_WALKER_add options '' $option_rows
}

# Usage: add TAG HEADING ROW...
_argloom_WALKER_add() {
  (($# > 2)) || return 0
  local -a offered=("${@[3,-1]}")
  _argloom_WALKER_under "$1" "$2" _argloom_WALKER_add_rows
}

# Usage: under TAG HEADING COMPLETER ARG...
# The user's `format` style sets off the heading. Where there is no such style, the heading shows as it is.
_argloom_WALKER_under() {
  local tag=$1 heading=${2//\%/%%} order=-J format
  local -a expl
  [[ $3 != _argloom_* ]] || order=-V
  _tags $tag && while _next_label $order $tag expl "${heading:-${tag%s}}"; do
    if [[ -n $heading ]]; then
      expl=($order "${${tag:#commands}:-$heading}" "$expl[@]")
      zstyle -s ":completion:$curcontext:$tag" format format ||
        zstyle -s ":completion:$curcontext:descriptions" format format || expl+=(-X "$heading")
    fi
    "${@[3,-1]}" "$expl[@]"
  done
}

# A heading over nothing, as _message shows one.
_argloom_WALKER_add_hint() {
  compadd "${@:/-X/-x}"
  _comp_mesg=yes
}

# Adds those of `offered` that match. The arguments are compadd's options.
_argloom_WALKER_add_rows() {
  local separator row name width=0 suffix previous
  local -a rows=("$offered[@]") names=("${(@)offered%%$'\t'*}") shown layout unlisted
  local -A labels
  # As in _arguments, --d-r matches --dry-run.
  [[ $tag != options ]] || argv+=(-M 'r:|[_-]=* r:|=*')
  compadd "$@" -D rows -a names
  (($#rows)) || return 1
  [[ $tag != options ]] || _argloom_WALKER_pair_options

  zstyle -s ":completion:$curcontext:$tag" list-separator separator || separator=--
  if zstyle -T ":completion:$curcontext:$tag" verbose; then
    for name in ${${(M)rows:#*$'\t'?*}%%$'\t'*}; do
      name=${labels[$name]-$name}
      ((width = ${(m)#name} > width ? ${(m)#name} : width))
    done
  fi
  ((width)) && layout=(-l)
  # One compadd takes one suffix, so the rows go in runs, which keeps their order.
  names=()
  for row in $rows ''; do
    name=${row%%$'\t'*} suffix=' '
    [[ ($tag != values || -z $delimiter) && $name != *[=/] ]] || suffix=''
    if (($#names)) && [[ -z $row || $suffix != $previous ]]; then
      if [[ -n $previous ]]; then
        compadd "$@" $layout -d shown -a names
      else
        compadd "$@" $layout -d shown -S '' -a names
      fi
      names=() shown=()
    fi
    names+=("$name") previous=$suffix name=${labels[$name]-$name}
    ((width)) && [[ $row == *$'\t'?* ]] && name="${(mr:width:)name}  $separator ${row#*$'\t'}"
    shown+=("$name[1,COLUMNS-1]")
  done
  # These come last in a menu. Without them, a lone dash would grow to two.
  ((!$#unlisted)) || compadd "$@" -n -a unlisted
}

# Leaves one row for each option, and puts all its names that match in `labels`. Its other names go to `unlisted`.
_argloom_WALKER_pair_options() {
  local row name id width=0
  local -a all=("$rows[@]")
  local -A first others
  rows=()
  # A long name leads its row.
  for row in ${(M)all:#--*} ${all:#--*}; do
    name=${row%%$'\t'*}
    id=${owners[$name]-$name}
    if ((${+first[$id]})); then others[$id]+="  $name" unlisted+=($name); else first[$id]=$name; fi
  done
  for id in ${(k)others}; do ((width = ${(m)#first[$id]} > width ? ${(m)#first[$id]} : width)); done
  for id in ${(k)others}; do labels[$first[$id]]=${(mr:width:)first[$id]}$others[$id]; done
  for row in $all; do (($unlisted[(Ie)${row%%$'\t'*}])) || rows+=($row); done
}
