# shellcheck shell=sh
# Usage: FILE SHELL CACHE COPY. The job is no child of the user's shell, which so prints no notice of it.
{
  # The Tab gets the processor first.
  sleep 0.05
  # A program that is broken or older cannot vouch for the copy, which is then dropped.
  ARGLOOM_TAB_FILE=$1 ARGLOOM_TAB_CACHE=$3 "$1" __argloom 1 tables "$2" | grep -c "$4" || rm -f "$3/$4/main"
} &
