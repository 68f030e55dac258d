/** The shell variable that holds a key's value, for `{command}` and for `argloom parse --shell`. */
export function variableName(key: string): string {
  return `arg_${key.replace(/\W/gu, "_")}`;
}
