/** Puts `prefix` before the first line and `indent` spaces before the others, leaving blank lines blank. */
export function hang(prefix: string, lines: readonly string[], indent = prefix.length): string[] {
  const margin = " ".repeat(indent);
  return lines.map((line, index) => line && (index === 0 ? prefix : margin) + line);
}
