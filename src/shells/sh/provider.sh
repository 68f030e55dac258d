# shellcheck shell=sh
# Runs a provider for Tab, and prints clean VALUE<Tab>HELP lines. Every shell runs this under sh -c.
#   command COMMAND TYPED LOG... -- DECLARATION...    a spec's {command}
#   program PROGRAM ARG...                            the program, for its completion functions
exec </dev/null
[ -n "${ARGLOOM_DEBUG-}" ] || exec 2>/dev/null
newline='
'

# A log entry is ID for a use of an option, or ID=TEXT for a value. Ids are digits and _, so the evals
# see names alone, never text.
note() {
  id=${1%%=*}
  case $1 in
  *=*) eval "last_$id=\${1#*=}; all_$id=\${all_$id+\$all_$id\$newline}\$last_$id" ;;
  *) eval "times_$id=\$((\${times_$id-0} + 1)); unset last_$id" ;;
  esac
}

# Usage: declare_value ID VARIABLE MODE ENV DEFAULT CONST DELIMITER
declare_value() {
  given='' times='' value=''
  if [ "$3" = list ]; then from=all; else from=last; fi
  eval "given=\${${from}_$1+1} value=\${${from}_$1-} times=\${times_$1-}"
  if [ -n "$times" ] && [ "$3" = count ]; then
    value=$times
  elif [ -z "$given" ]; then
    [ -z "$times" ] || value=$6
    [ -n "$value" ] || [ -z "$4" ] || eval "value=\${$4-}"
    [ -n "$value" ] || value=$5
  fi
  while [ -n "$7" ] && [ "${value#*"$7"}" != "$value" ]; do
    value=${value%%"$7"*}$newline${value#*"$7"}
    [ "$7" != "$newline" ] || break
  done
  if [ "$3" = boolean ]; then
    case $value in [tTyY1]* | [oO][nN]) value=true ;; *) value=false ;; esac
  fi
  export "$2=$value"
}

# Passes on what a command prints until a deadline. dd holds the pipe, so that ending it frees the shell
# even if the command left children behind; it also caps the output, and buffers none.
within() {
  seconds=$1
  shift
  if command -v timeout >/dev/null; then set -- timeout -s KILL "$((seconds + 1))" "$@"; fi
  { "$@" & } | dd bs=512 count=20000 2>/dev/null &
  reader=$!
  {
    sleep "$seconds"
    [ -z "${ARGLOOM_DEBUG-}" ] || echo "argloom: the provider did not finish in $seconds s" >&2
    kill "$reader"
  } >/dev/null &
  wait "$reader" 2>/dev/null
  kill "$!" 2>/dev/null
}

# Drops colour codes, and any value that holds a control character. A framed reply counts only in its frame.
clean() {
  LC_ALL=C awk -v framed="$1" '
    framed && $0 == "#argloom-end" { inside = 0 }
    !framed || inside {
      gsub(/\033\[[0-9;]*[A-Za-z]|\r$/, "")
      tab = index($0 "\t", "\t")
      value = substr($0, 1, tab - 1)
      help = substr($0, tab + 1)
      gsub(/[\001-\037\177]/, " ", help)
      if (value != "" && value !~ /[\001-\037\177]/) print value "\t" help
    }
    framed && $0 == "#argloom-begin" { inside = 1 }'
}

if [ "$1" = program ]; then
  shift
  # The program keeps the 2 s deadline itself; this one is for a program that cannot.
  within 4 "$@" | clean 1
else
  command=$2
  export argloom_current="$3"
  shift 3
  while [ "$1" != -- ]; do
    note "$1"
    shift
  done
  shift
  while [ $# -gt 0 ]; do
    declare_value "$@"
    shift 7
  done
  within 2 sh -c "$command" | clean 0
fi
