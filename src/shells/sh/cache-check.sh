# shellcheck shell=bash disable=SC2154,SC2157
if [[ -z $argloom_entry && $argloom_file -ef __FILE__ && (-z __DIRECTORY__ || . -ef __DIRECTORY__) ]] &&
  [[ ! $argloom_file -ot $argloom_cache/COPY/before && ! $argloom_file -nt $argloom_cache/COPY/after ]] &&
  [[ ! __FOLDER__ -nt $argloom_cache/COPY/folders && ! __DIRECTORY__ -nt $argloom_cache/COPY/folders ]] &&
  [[ -e $argloom_cache/COPY/main ]] &&
  { command -v _argloom_COPY >/dev/null || "$argloom_read" "$argloom_cache/COPY/main"; }; then
  argloom_entry=_argloom_COPY
fi
