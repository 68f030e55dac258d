if not set -q argloom_entry[1]
    and test $argloom_file -ef __FILE__
    and test -z __DIRECTORY__ -o . -ef __DIRECTORY__
    and test ! $argloom_file -ot $argloom_cache/COPY/before -a ! $argloom_file -nt $argloom_cache/COPY/after
    and test ! __FOLDER__ -nt $argloom_cache/COPY/folders -a ! __DIRECTORY__ -nt $argloom_cache/COPY/folders
    and test -e $argloom_cache/COPY/main
    functions -q _argloom_COPY; or $argloom_read $argloom_cache/COPY/main
    functions -q _argloom_COPY; and set argloom_entry _argloom_COPY
end
