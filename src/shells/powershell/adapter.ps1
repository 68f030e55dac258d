Register-ArgumentCompleter -Native -CommandName @(__NAMES__) -ScriptBlock {
  param($replaced, $ast, $cursor)
  Set-StrictMode -Off
  $ErrorActionPreference = 'SilentlyContinue'
  $names = @(__NAMES__)
  $program, $request = __COMMAND__

  # The values of a word's tokens, up to the cursor. Variables are looked up, and nothing is evaluated.
  function Read-Tokens($extent) {
    $text = $extent.Text.Substring(0, [Math]::Min($cursor, $extent.EndOffset) - $extent.StartOffset)
    $tokens = $null
    $null = [Management.Automation.Language.Parser]::ParseInput("x $text", [ref]$tokens, [ref]$null)
    foreach ($token in $tokens[1..($tokens.Count - 2)]) {
      $value = if ($token.Value -is [string]) { $token.Value } else { $token.Text }
      foreach ($variable in @($token) + $token.NestedTokens | Where-Object { $_.VariablePath }) {
        $name = $variable.VariablePath.UserPath -replace '^\w+$', 'global:$0'
        $value = $value.Replace($variable.Text, [string]$ExecutionContext.SessionState.PSVariable.GetValue($name))
      }
      $value
    }
  }
  $extents = @($ast.CommandElements.Extent | Where-Object { $_.StartOffset -lt $cursor })
  $words = @($extents | ForEach-Object { -join (Read-Tokens $_) })
  if ($extents[-1].EndOffset -lt $cursor) { $words += '' }
  # PowerShell reads 'a b'/c as two words, which its own completion joins.
  elseif ($extents[-2].EndOffset -eq $extents[-1].StartOffset) { return }
  # Tab replaces only the last token, so the start of a,b stays.
  $tail = if ($replaced) { @(Read-Tokens $extents[-1])[-1] } else { '' }
  $kept = $words[-1].Length - $tail.Length

  # Only the program itself is ever run, by the path that was typed. PowerShell also asks about NAME.txt.
  if (($words[0] -replace '^.*[\\/]|\.(exe|cmd|bat|ps1)$') -notin $names) { return }
  if ($program -eq $names[0]) { $program = $words[0] }

  # Each word gets quotes that every edition passes on, and that cmd.exe reads as text.
  # A backslash before a quote is left out, as the editions would disagree on where the word ends.
  $PSNativeCommandArgumentPassing = 'Legacy'
  $arguments = @($request) + $words[1..$words.Count] -replace '\\*"', '""' -replace '\\+\z', '$0$0' -replace '(?s)^.*', '"$0"'
  $status, $encoding = $global:LASTEXITCODE, [Console]::OutputEncoding
  try { [Console]::OutputEncoding = [Text.UTF8Encoding]::new() } catch { }
  $lines = @(try { @() | & $program @arguments 2>$null } catch { })
  try { [Console]::OutputEncoding = $encoding } catch { }
  $global:LASTEXITCODE = $status
  # The reply is one line among whatever else the program prints. A failure offers nothing.
  $json = @('{}') + ($lines -like '{"candidates":*') | Select-Object -Last 1
  # A space before each text keeps ConvertFrom-Json from making a date of it.
  $reply = $json -replace '"(value|help|prefix)":"', '$0 ' | ConvertFrom-Json

  $offers = @(foreach ($it in $reply.candidates) {
    $text, $help = $it.value.Substring(1 + $kept), $it.help.Substring(1)
    @{ text = $text; shown = $(if ($help) { "$text ($help)" } else { $text }); space = $it.space; type = 'ParameterValue' }
  })
  if ($reply.files) {
    $prefix, $extensions = $reply.files.prefix.Substring(1), $reply.files.extensions
    $folder, $start = $words[-1].Substring($prefix.Length) -split '(?=[^\\/]*\z)', 2
    # PowerShell leaves a tilde as it is in quotes, after an equals sign, and on Windows.
    if ($folder -match '^~[\\/]') { $folder = $HOME + $folder.Substring(1) }
    $offers += @(foreach ($it in Get-ChildItem -LiteralPath "$folder." -Force:$start.StartsWith('.') -ErrorAction Ignore) {
      $name = $it.Name
      if (-not $name.StartsWith($start, 'OrdinalIgnoreCase')) { continue }
      if ($it.PSIsContainer) {
        $name += [IO.Path]::DirectorySeparatorChar
        @{ text = "$prefix$folder$name".Substring($kept); shown = $name; type = 'ProviderContainer' }
      } elseif ($null -eq $extensions -or ($extensions | Where-Object { $name.EndsWith(".$_", 'Ordinal') })) {
        @{ text = "$prefix$folder$name".Substring($kept); shown = $name; space = $true; type = 'ProviderItem' }
      }
    })
  }

  $results = foreach ($it in $offers) {
    $text = $it.text
    # PowerShell splits a word with one dash at a dot or a colon.
    if ($text -match '[^\w.:/\\=+%@-]|^@|^-(?!-).*[.:]') {
      # Quotes after a bare comma would reach the program.
      if ($kept) { continue }
      $text = "'" + [Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($text) + "'"
    }
    # Among several, a space would hide their common start from PSReadLine.
    if ($it.space -and $offers.Count -eq 1) { $text += ' ' }
    if ($text) { [Management.Automation.CompletionResult]::new($text, $it.shown, $it.type, $it.shown) }
  }
  # Given nothing, PowerShell lists all paths. An empty text makes it give up.
  if ($results) { $results } else { '' }
}
