# shellcheck shell=bash disable=SC2043,SC2154,SC2157
_argloom_COPY() {
  local argloom_folder=$argloom_cache/COPY argloom_status=0
  __COMPLETE__ "$@" || argloom_status=$?
  if [[ ${_argloom_refreshed-} != *' KEY'* ]]; then
    _argloom_refreshed+=' KEY'
    [[ -n $argloom_cached ]] ||
      (command sh -c __REFRESH__ argloom "$argloom_file" SHELL "$argloom_cache" COPY &) </dev/null >/dev/null 2>&1
  fi
  return "$argloom_status"
}

# Defines a table that the walker has reached. If its file is damaged, the program is asked for all of them.
TABLES_load() {
  local first
  for first in __PARTS__; do (($1 < first)) || break; done
  "$argloom_read" "$argloom_folder/$first" || {
    eval "$(command "$argloom_file" __argloom 1 tables SHELL </dev/null |
      LC_ALL=C command sed -n '/^#argloom-begin$/,/^#argloom-end$/p')"
  } 2>/dev/null || :
  # A program that has changed meanwhile has other tables, so this Tab offers nothing.
  command -v "TABLES_$1" >/dev/null || eval "TABLES_$1() { :; }"
}
