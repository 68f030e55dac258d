put __NAMES__ | each {|name| set edit:completion:arg-completer[$name] = {|_ @words|
  use str
  var program @request = __COMMAND__
  # The program is run by the name that was typed.
  if (has-value [__NAMES__] $program) { set program = $name }

  # The reply is one line among whatever else the program prints. A failure offers nothing.
  var reply = [&candidates=[] &files=$nil]
  try {
    print | (external $program) $@request $@words 2>&- | from-lines | each {|line|
      if (str:has-prefix $line '{"candidates":') { set reply = (echo $line | from-json) }
    }
  } catch { }

  for candidate $reply[candidates] {
    var shown suffix = $candidate[value] ''
    if (not-eq $candidate[help] '') { set shown = $shown' ('$candidate[help]')' }
    if $candidate[space] { set suffix = ' ' }
    edit:complex-candidate $candidate[value] &display=$shown &code-suffix=$suffix
  }

  if $reply[files] {
    var prefix extensions = $reply[files][prefix extensions]
    var endings = [/ (if $extensions { put .$@extensions } else { put '' })]
    # It fails if the folder does not exist.
    var paths = [(try { edit:complete-filename (str:trim-prefix $words[-1] $prefix) } catch { })]
    for found $paths {
      if (or (for ending $endings { str:has-suffix $found[stem] $ending })) {
        edit:complex-candidate $prefix$found[stem] &display=$found[stem] &code-suffix=$found[code-suffix]
      }
    }
  }
} }
