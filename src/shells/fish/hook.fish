# Only the program itself is ever run, by the path that was typed if there is one.
function _argloom_PROGRAM
    set -l name __NAME__
    set -l typed (commandline -opc)
    set -l program $name
    if string match -q -- "*/$name" "$typed[1]"
        switch $typed[1]
            case '~/*' '$HOME/*'
                set program $HOME/(string split -m1 -f2 / -- $typed[1])
            case '/*'
                set program $typed[1]
            case '*'
                set program $PWD/$typed[1]
        end
    end
    __ENTRY__ $program
end
complete -c __NAME__ -e
complete -c __NAME__ -f -k -a '(_argloom_PROGRAM)'
