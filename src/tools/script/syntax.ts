/** The few statements that `argloom parse --shell` writes, in each shell's language. */
import type { TableShell } from "../../model/builtins.js";
import { quoteFish, quotePosix } from "../../shells/quote.js";
import { byteOf, STRAY_BYTES } from "./stray-bytes.js";

export interface ScriptSyntax {
  assign(variable: string, value: string | readonly string[]): string;
  /** Ends the script with 1 if it fails, as on a full disk. */
  print(text: string): string;
  exit(code: number): string;
  /** Calls a function, and never a program of that name. The name needs no quotes. */
  call(name: string): string;
}

/** Quotes text, and writes the characters that `special` matches by their codes. */
function quoter(special: RegExp, quote: (text: string) => string, byCode: (hex: string) => string) {
  const separator = new RegExp(`(${special.source})`, "u");
  const hex = (character: string): string => byteOf(character).toString(16).padStart(2, "0");
  return (text: string): string =>
    text
      .split(separator)
      .map((part, index) => (index % 2 === 1 ? byCode(hex(part)) : part && quote(part)))
      .join("") || "''";
}

const posixWord = quoter(STRAY_BYTES, quotePosix, (hex) => `$'\\x${hex}'`);
// `eval (...)` splits the code at line breaks and joins it with spaces, so a word must hold none.
const fishWord = quoter(new RegExp(`\n|${STRAY_BYTES.source}`, "u"), quoteFish, (hex) => `\\X${hex}`);

const noFunction = (name: string): string => `echo 'error: the script has no function ${name}' >&2`;

const POSIX: ScriptSyntax = {
  assign: (variable, value) =>
    `${variable}=${typeof value === "string" ? posixWord(value) : `(${value.map(posixWord).join(" ")})`}\n`,
  print: (text) => `printf %s ${posixWord(text)} || ${POSIX.exit(1)}`,
  exit: (code) => `exit ${code}\n`,
  call: (name) => `typeset -f ${name} >/dev/null || { ${noFunction(name)}; exit 1; }\n${name}\n`,
};

const FISH: ScriptSyntax = {
  // fish would split a variable whose name ends in PATH at its colons.
  assign: (variable, value) => `set -g --unpath ${[variable, ...[value].flat().map(fishWord)].join(" ")};\n`,
  print: (text) => `printf %s ${fishWord(text)} || ${FISH.exit(1)}`,
  // After `| source`, `exit` would end only the sourced text, and the script would run on.
  exit: (code) => `exec /bin/sh -c 'exit ${code}';\n`,
  call: (name) => `if not functions -q ${name}; ${noFunction(name)}; ${FISH.exit(1)}end;\n${name};\n`,
};

export const SCRIPT_SYNTAX: Record<TableShell, ScriptSyntax> = { bash: POSIX, zsh: POSIX, fish: FISH };

/** In any of the shells: starts a new line if the output is being appended to a file. */
export const NEW_LINE_IF_APPENDING = "/bin/sh -c '[ ! -f /dev/stdout ] || [ ! -s /dev/stdout ] || echo';\n";
