# Nushell has one completer for all programs, so this one passes the others' lines to the one it replaces.
$env.config.completions.external.completer = do {
  let names = [__NAMES__]
  let command = [__COMMAND__]
  let previous = $env.config.completions.external.completer?

  # Words come as they are typed, and go back the same way.
  let unquote = {|word|
    $word | parse --regex r#'(?s)"(?<double>(?:[^"\\]|\\.)*)"?|'(?<single>[^']*)'?|`(?<tick>[^`]*)`?|(?<bare>[^"'`]+)'#
    | each {|part| [($part.double | default '' | str replace --all --regex '\\(.)' '$1') $part.single $part.tick $part.bare] }
    | flatten | compact | str join
  }
  let quote = {|text|
    if $text =~ r#'[\s"'`$#;|(){}\[\]*?<>]'# { $'"($text | str replace --all --regex '["\\]' '\$0')"' } else { $text }
  }
  let paths = {|word, files|
    let typed = $word | str replace $files.prefix ''
    let parent = $typed | str replace --regex '[^/]*$' ''
    let start = $typed | str replace $parent ''
    let endings = if $files.extensions == null { [''] } else { $files.extensions | each {|it| $'.($it)' } }
    let folder = $parent | path expand
    (try { ls --all=($start starts-with '.') --short-names $folder } catch { [] })
    | where name starts-with $start
    | each {|entry|
      if ($folder | path join $entry.name | path expand | path type) == dir {
        {value: $'($files.prefix)($parent)($entry.name)/', space: false}
      } else if ($endings | any {|ending| $entry.name ends-with $ending }) {
        {value: $'($files.prefix)($parent)($entry.name)', space: true}
      }
    }
  }

  # Gives a completer the inputs that its parameters name. Any other name stands for the list of words.
  let pass_on = {|inputs, spans|
    let declared = try { view source $previous | parse --regex '^\s*\{\s*\|(?<list>[^|]*)\|' | get list.0 } | default spans
    let values = $declared | str replace --all --regex '<[^|]*>' '' | parse --regex '(?<name>[\w-]+)\??\s*(?:[:=]\s*[^\s,]+)?'
    | each {|it| if $it.name in ($inputs | columns) { $inputs | get $it.name } else { $spans } }
    do $previous ...$values
  }

  # From 0.116 on, Nushell fills parameters by their names. Before that, the first gets the list of words.
  {|place, token?, buffer?|
    let by_name = $place | describe | str starts-with record
    let spans = if $by_name { $place.command } else { $place }
    let words = $spans | each $unquote
    if ($words.0 | path basename | str replace --regex '^\^|\.(exe|cmd)$' '') not-in $names {
      if $previous == null { return null }
      return (do $pass_on (if $by_name { {place: $place, token: $token, buffer: $buffer} } else { {} }) $spans)
    }
    # Only the program itself is ever run, by the path that was typed if there is one.
    let typed = if $command.0 == $names.0 { $words.0 | str trim --left --char '^' } else { $command.0 }
    let program = if $typed starts-with '~' { $typed | path expand --no-symlink } else { $typed }

    # The reply is one line among whatever else the program prints. A failure offers nothing.
    let reply = try {
      '' | run-external $program ...($command | skip 1) ...($words | skip 1) | complete
      | get stdout | lines | where $it starts-with '{"candidates":' | last | from json
    }
    if $reply == null { return [] }
    # On null Nushell lists paths itself, but it cannot filter them, or mix them with words.
    if $reply.candidates == [] and $reply.files == {prefix: '', extensions: null} { return null }
    $reply.candidates
    | append (if $reply.files != null { do $paths ($words | last) $reply.files })
    | each {|it| {value: ((do $quote $it.value) + (if $it.space { ' ' } else { '' })), description: $it.help?} }
  }
}
