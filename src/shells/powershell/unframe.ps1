# Only what is inside the frame counts, whatever else the program prints.
$Lines = @($Out | ForEach-Object { "$_" })
$First = [Array]::IndexOf($Lines, '#argloom-begin') + 1
$Last = [Array]::IndexOf($Lines, '#argloom-end') - 1
$Out = @(if ($First -gt 0 -and $Last -ge $First) { $Lines[$First..$Last] })
