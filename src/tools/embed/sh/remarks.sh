# shellcheck shell=bash disable=SC2034,SC2154
# Collects errors and warnings and lays them out, as docs/terminal/remarks.ts and text/printable.ts.

# Usage: complain CODE MESSAGE
_argloom_complain() {
  _argloom_remark error "$1 $key" "$at" "$2"
}

# Usage: remark SEVERITY KIND PLACE MESSAGE
# What has no place in the line comes last, and has no kind, as it is never left out.
_argloom_remark() {
  local number=${#remarks[@]} order=${3:-$((position + 1))}
  remarks+=("$1: $4") remark_kinds+=("${3:+<$2>}") remarks_at[order]+=" $number"
  [[ $1 != error ]] || failed=1
}

# Sets `complaint`. A glob can give thousands of words, all wrong in the same way, so four of a kind are enough.
_argloom_list_remarks() {
  local numbers number kind seen='' all='' left=0
  for numbers in "${remarks_at[@]}"; do
    for number in $numbers; do
      [[ ${remarks[number]} == "$1"* ]] || continue
      kind=${remark_kinds[number]} all+=${remarks[number]}$'\n'
      if [[ -n $kind && $seen == *"$kind"*"$kind"*"$kind"*"$kind"* ]]; then
        left=$((left + 1))
      else
        seen+=$kind complaint+=${remarks[number]}$'\n'
      fi
    done
  done
  if ((left > 1)); then complaint+="$1: and $left more like these"$'\n'; else complaint=$all; fi
}

_argloom_suggest() {
  _argloom_quote "$1"
  suggestion="; did you mean $quoted?"
}

# Sets `quoted` to a word as a message repeats it: printable, and cut if it would flood the screen.
_argloom_quote() {
  local rest=${1:0:804} count=0
  quoted=''
  [[ $1 == *[!\ -~]* || ${#1} -gt 200 ]] || quoted=$1 rest=''
  while [[ -n $rest ]] && ((count++ < 200)); do
    _argloom_first_letter "$rest"
    rest=${rest:${#letter}}
    [[ $letter == [\ -~] ]] || _argloom_escape_letter
    quoted+=$letter
  done
  quoted="'$quoted${rest:+...}'"
}

# Rewrites `letter` if it is a control character, or one that a paste brings along unseen.
_argloom_escape_letter() {
  local index byte code
  for ((index = 0; index < ${#letter}; index++)); do
    printf -v byte %d "'${letter:$index:1}"
    code=$((index ? code << 6 | (byte & 63) : byte & 255 >> (${#letter} > 1 ? ${#letter} + 1 : 0)))
  done
  case $code in
  9) letter='\t' ;;
  10) letter='\n' ;;
  13) letter='\r' ;;
  *)
    if ((${#letter} == 1 && code > 127)); then
      letter=$'\357\277\275'
    elif ((code <= 0xa0 || code == 0xad)); then
      printf -v letter '\\x%02x' "$code"
    elif ((code >> 4 == 0x200 && code != 0x200d || code >> 3 == 0x405 || code >= 0x205f && code <= 0x206f || code == 0x3000 || code == 0xfeff)); then
      printf -v letter '\\%s%04x' u "$code"
    fi
    ;;
  esac
}

# Sets `letter` to the first character in UTF-8, or else to the first byte.
_argloom_first_letter() {
  case $1 in
  [$'\302'-$'\337'][$'\200'-$'\277']*) letter=${1:0:2} ;;
  [$'\340'-$'\357'][$'\200'-$'\277'][$'\200'-$'\277']*) letter=${1:0:3} ;;
  [$'\360'-$'\364'][$'\200'-$'\277'][$'\200'-$'\277'][$'\200'-$'\277']*) letter=${1:0:4} ;;
  *) letter=${1:0:1} ;;
  esac
}
