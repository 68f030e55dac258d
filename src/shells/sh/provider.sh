# shellcheck shell=sh
# Runs a provider for Tab, and prints clean VALUE<Tab>HELP lines. It fails if the provider did, or ran out of
# time. Every shell runs this under sh -c.
#   [NAME=VALUE...] SECONDS command COMMAND TYPED LOG... -- DECLARATION...    a spec's {command}
#   [NAME=VALUE...] SECONDS program PROGRAM ARG...                            the program, for its functions
#   SECONDS source NAME [TYPED]                                               what a shell does not know itself
#   keep FILE                                                                 puts stdin first in a cache file
if [ "$1" = keep ]; then
  umask 077
  mkdir -p "${2%/*}" && { cat && { [ ! -f "$2" ] || head -n 15 "$2"; }; } >"$2.$$" && mv -f "$2.$$" "$2"
  rm -f "$2.$$"
  exit
fi
exec </dev/null
while [ "${1#*=}" != "$1" ]; do
  # These would choose code to run, and a Tab runs only what the schema names.
  case ${1%%=*} in PATH | IFS | ENV | BASH_ENV | SHELLOPTS | NODE_OPTIONS | LD_* | DYLD_*) ;; *) export "${1?}" ;; esac
  shift
done
seconds=$1
shift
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

# Usage: declare_value ID VARIABLE MODE ENVS DEFAULT CONST DELIMITER
declare_value() {
  given='' times='' value=''
  if [ "$3" = list ]; then from=all; else from=last; fi
  eval "given=\${${from}_$1+1} value=\${${from}_$1-} times=\${times_$1-}"
  if [ -n "$times" ] && [ "$3" = count ]; then
    value=$times
  elif [ -z "$given" ]; then
    [ -z "$times" ] || value=$6
    for variable in $4; do [ -n "$value" ] || eval "value=\${$variable-}"; done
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

# Ends a process and all below it.
end_family() {
  # shellcheck disable=SC2046
  kill -s KILL "$1" $(command -p ps -A -o pid= -o ppid= | awk -v first="$1" '
    function list(pid,  each) { for (each in parent) if (parent[each] == pid) { print each; list(each) } }
    { parent[$1] = $2 }
    END { list(first) }')
}

# Runs a command, and marks its success with a last line. It is ended soon after the deadline.
supervise() {
  limit=$((${seconds%.*} + 1))
  if command -v timeout >/dev/null; then
    timeout -s KILL "$limit" "$@" && printf '\n\001\n'
  else
    "$@" &
    child=$!
    { sleep "$limit" && end_family "$child"; } >/dev/null &
    wait "$child" && printf '\n\001\n'
    kill "$!"
  fi
}

# Passes on what a command prints until the deadline. dd holds the pipe, so that ending it frees the shell
# even if the command left children behind; it also caps the output, and buffers none.
in_time() {
  { supervise "$@" & } | dd bs=512 count=20000 2>/dev/null &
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
    $0 == "\001" { succeeded = 1 }
    framed && $0 == "#argloom-end" { inside = 0 }
    !framed || inside {
      gsub(/\033\[[0-9;]*[A-Za-z]|\r$/, "")
      tab = index($0 "\t", "\t")
      value = substr($0, 1, tab - 1)
      help = substr($0, tab + 1)
      gsub(/[\001-\037\177]/, " ", help)
      if (value != "" && value !~ /[\001-\037\177]/) print value "\t" help
    }
    framed && $0 == "#argloom-begin" { inside = 1 }
    END { exit !succeeded }'
}

# Sets `command` to one that lists a source. macOS has dscl in place of getent.
# shellcheck disable=SC2016
choose_source() {
  case $1 in
  users) command='{ getent passwd || dscl . -list /Users || cat /etc/passwd; } | cut -d: -f1' ;;
  groups) command='{ getent group || dscl . -list /Groups || cat /etc/group; } | cut -d: -f1' ;;
  processes) command='ps -A -o pid= -o comm= | awk "{ pid = \$1; \$1 = \"\"; print pid \"\\t\" substr(\$0, 2) }"' ;;
  signals) command='kill -l | tr -s " \t" "\n\n" | sed -n "s/^SIG//; /^[A-Z]/s/^/$start/p"' ;;
  hosts) command='{
      sed "s/#.*//; s/^[[:space:]]*[^[:space:]]*//" /etc/hosts
      sed -n "s/^[[:space:]]*[Hh]ost[[:space:]]//p" ~/.ssh/config
      sed "/^[#@|]/d; s/ .*//; s/\]:[0-9]*//g; s/\[//g" ~/.ssh/known_hosts
    } | tr -s " \t," "\n\n\n" | grep -v "[*?!]"' ;;
  esac
  case ${2-} in SIG*) command="start=SIG; $command" ;; *) command="start=; $command" ;; esac
}

case $1 in
program)
  shift
  in_time "$@" | clean 1
  exit
  ;;
source) choose_source "$2" "${3-}" ;;
command)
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
  ;;
esac
in_time sh -c "$command" | clean 0
