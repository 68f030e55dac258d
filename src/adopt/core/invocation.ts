/** The program's file, and the words after it. Under `node -e` there is no file, so the words start sooner. */
export function invocation(): { readonly script: string; readonly words: readonly string[] } {
  const isInline = process.execArgv.some((flag) => /^(?:-e|-pe?|--eval|--print)(?:=|$)/.test(flag));
  const [script = "", ...words] = isInline ? ["", ...process.argv.slice(1)] : process.argv.slice(1);
  return { script, words };
}
