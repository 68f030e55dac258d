/** Decides which lines argloom answers. All others are commander's. */
import type { Command, ParseOptions } from "commander";
import { hasTabtabForm, isReservedCall } from "../../builtins/reserved.js";
import { COMPLETION_COMMAND, SHELLS } from "../../model/builtins.js";
import { findCommand, helpCommandOf, splitQuietly, takesOperands } from "./traits.js";

const COMPLETION_WORDS: readonly string[] = [...SHELLS, ...Object.keys(COMPLETION_COMMAND.commands)];

/** The words after the program's name, by commander's conventions. */
export function userWords(argv: readonly string[] = process.argv, options?: ParseOptions): readonly string[] {
  // What commander refuses, it should refuse in its own words.
  if (!Array.isArray(argv)) return [];
  if (options?.from === "user") return argv;
  const electron = options?.from === "electron" || (argv === process.argv && "electron" in process.versions);
  return argv.slice(electron && !Reflect.get(process, "defaultApp") ? 1 : 2);
}

/** The reserved call or built-in command on this line, if there is one. */
export function claimedWords(program: Command, words: readonly string[]): readonly string[] | undefined {
  if (isReservedCall(words)) return words;
  if (hasTabtabForm(words, process.env)) return findCommand(program, words[0] ?? "") ? undefined : words;
  const name = words[0] === "complete" ? "complete" : "completion";
  if (!words.includes(name) || findCommand(program, name)) return undefined;
  if (words[0] === name) return !takesOperands(program) || isExactForm(words) ? words : undefined;

  const [first, second] = splitQuietly(program, words).operands;
  if (first === name && !takesOperands(program)) return words.slice(words.lastIndexOf(name));
  return second === name && first === helpCommandOf(program)?.name() ? [name, "--help"] : undefined;
}

/** Where the program takes operands, `completion` alone could be a file's name. */
function isExactForm([name, ...rest]: readonly string[]): boolean {
  if (name === "complete") return rest[rest[0] === "--json" ? 1 : 0] === "--";
  const plain = rest.filter((word) => !word.startsWith("-"));
  return plain.length > 0 ? plain.every((word) => COMPLETION_WORDS.includes(word)) : rest[0] === "--help";
}
