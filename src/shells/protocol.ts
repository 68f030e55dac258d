/**
 * The loader's protocol. Loaders live on in users' rc files, so version 1 must be answered for ever:
 *
 * - `PROGRAM __argloom 1 tables SHELL` prints code that sets `argloom_entry` to a function. The loader calls it
 *   on each Tab with the program's path and then, in bash, the completion function's own arguments.
 * - `PROGRAM __argloom 1 values WORD...` prints `value<TAB>help` lines from the completion functions.
 * - `PROGRAM __argloom 1 json WORD...` prints what `complete --json` does, for Nushell and Elvish.
 * - `PROGRAM __argloom 1 tabtab` answers the PowerShell script as tabtab would, with no frame.
 */
export const PROTOCOL_VERSION = "1";

/** Marks the reply off from whatever else the program prints, even a banner with no final newline. */
export function frame(reply: string): string {
  return `\n#argloom-begin\n${reply}#argloom-end\n`;
}
