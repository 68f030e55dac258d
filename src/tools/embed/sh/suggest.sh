# shellcheck shell=bash disable=SC2034,SC2154
# "Did you mean", as text/suggest.ts.

# Usage: find_nearest TYPED NAME...
# Sets `near` to a near miss, or to a name that TYPED abbreviates.
_argloom_find_nearest() {
  local bare wanted candidate distance best='' limit abbreviated='' found='' starts is_close
  ((${#1} < 400)) || return 1
  _argloom_make_bare "$1"
  shift
  wanted=$bare limit=$((${#bare} < 9 ? ${#bare} / 3 + 1 : 4))
  for candidate; do
    _argloom_make_bare "$candidate"
    starts='' is_close=$((${#bare} - ${#wanted} < limit && ${#wanted} - ${#bare} < limit))
    [[ $wanted != ??* || $bare != "$wanted"* ]] || starts=1
    [[ -n $starts || $is_close == 1 ]] || continue
    ! _argloom_is_opposite "$wanted" "$bare" || continue
    [[ -z $starts ]] || abbreviated=${abbreviated:-$candidate}
    ((is_close)) || continue
    _argloom_measure "$wanted" "$bare"
    ((distance >= limit)) || best=$candidate limit=$distance found=1
  done
  [[ -n $found && $limit -le 1 ]] && near=$best || near=${abbreviated:-$best}
  [[ -n $found$abbreviated ]]
}

# Sets `bare` to a name in lower case, less its first dashes, with one byte for each character.
_argloom_make_bare() {
  local before upper=ABCDEFGHIJKLMNOPQRSTUVWXYZ lower=abcdefghijklmnopqrstuvwxyz rest=${1#"${1%%[!-]*}"}
  bare=''
  [[ $rest == *[!\ -@a-z]* ]] || bare=$rest rest=''
  while [[ -n $rest ]]; do
    _argloom_first_letter "$rest"
    rest=${rest:${#letter}} before=${upper%%"$letter"*}
    ((${#before} == 26)) || letter=${lower:${#before}:1}
    bare+=${letter:$((${#letter} - 1))}
  done
}

# `unlock` is two letters from `lock`, and whoever typed one must not be led to the other.
_argloom_is_opposite() {
  local bare distance whole pair stem
  if [[ $1 == no-* ]]; then [[ $2 == no* ]] || return 0; else [[ $2 != no-* || $1 == [no]* ]] || return 0; fi
  [[ ${1#"${1%???}"} == "${2#"${2%???}"}" || $1 == un* || $1 == dis* || $2 == un* || $2 == dis* ]] || return 1
  _argloom_measure "$1" "$2"
  whole=$distance
  for pair in :no :non :un :de :dis :anti en:dis en:de in:ex im:ex in:de in:out up:down min:max with:without pre:post a:de; do
    _argloom_turns "$1" "$2" "${pair%:*}" "${pair#*:}" || _argloom_turns "$1" "$2" "${pair#*:}" "${pair%:*}" || continue
    return 0
  done
  return 1
}

# Usage: turns TYPED NAME START OTHER_START
_argloom_turns() {
  [[ $1 == "$3"* && $2 == "$4"* ]] || return 1
  stem=${1#"$3"} bare=${2#"$4"}
  stem=${stem#"${stem%%[!-]*}"} bare=${bare#"${bare%%[!-]*}"}
  _argloom_measure "$stem" "$bare"
  ((${#bare} > 2 && distance < whole && distance < 2))
}

# Sets `distance`, in insertions, deletions, replacements and swaps of neighbours.
_argloom_measure() {
  local row column width=$((${#2} + 1)) cell one other last_one='' last_other
  local -a costs=()
  for ((cell = 0; cell < width; cell++)); do costs[cell]=$cell; done
  distance=${#2}
  for ((row = 0; row < ${#1}; row++)); do
    one=${1:$row:1} last_other='' distance=$((row + 1))
    costs[cell]=$distance cell=$((cell + 1))
    for ((column = 0; column < ${#2}; column++)); do
      other=${2:$column:1} distance=$((distance < costs[cell - width] ? distance : costs[cell - width]))
      if [[ $one == "$other" ]]; then
        distance=${costs[cell - width - 1]}
      else
        [[ $one != "$last_other" || $other != "$last_one" ]] ||
          distance=$((distance < costs[cell - 2 * width - 2] ? distance : costs[cell - 2 * width - 2]))
        distance=$((1 + (distance < costs[cell - width - 1] ? distance : costs[cell - width - 1])))
      fi
      costs[cell]=$distance cell=$((cell + 1)) last_other=$other
    done
    last_one=$one
  done
}
