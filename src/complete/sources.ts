/** Where the values of an option or operand come from. The table writer and the engine both read this. */

import type { Arg, Command, Parameter } from "../model/model.js";
import { createArg } from "../model/parameter.js";
import { Rejection, readValue } from "../parse/convert.js";
import { argAt, reachableArgs } from "../parse/operands.js";
import { choiceValue } from "../schema/bounds.js";
import type { Choice, CompleteFunction } from "../schema/parameter-types.js";
import { type Candidate, type Files, helpLine, isOfferable } from "./candidate.js";

export type ValueSource =
  | { readonly kind: "words"; readonly words: readonly Candidate[] }
  | { readonly kind: "files"; readonly files: Files }
  | { readonly kind: "command"; readonly command: string }
  | { readonly kind: "function"; readonly suggest: CompleteFunction };

export function sourceOf(parameter: Parameter): ValueSource {
  const { complete, choices, extensions, secret } = parameter.schema;
  const { type } = parameter;
  // A hidden option's values are offered once it is typed, but nothing asks for a hidden operand's.
  if (parameter.kind === "arg" ? parameter.schema.hidden : parameter.builtin)
    return { kind: "words", words: [] };
  if (typeof complete === "function") return { kind: "function", suggest: complete };
  if (complete !== undefined && "command" in complete) return { kind: "command", command: complete.command };
  if (complete !== undefined && "run" in complete) return { kind: "function", suggest: complete.run };
  const listed =
    (Array.isArray(complete) ? complete : undefined) ??
    (secret ? undefined : choices) ??
    (type === "boolean" ? [true, false] : undefined);
  if (listed !== undefined) return { kind: "words", words: acceptedWords(parameter, listed) };
  if (type === "dir") return { kind: "files", files: { extensions: [] } };
  if (type === "file" || (type === "string" && !secret)) {
    const endings = extensions?.length ? extensions.map((ending) => ending.replace(/^\./, "")) : undefined;
    return { kind: "files", files: { extensions: endings } };
  }
  return { kind: "words", words: [] };
}

/** The choices that the parser would take for this parameter. */
export function acceptedWords(parameter: Parameter, choices: readonly Choice[]): Candidate[] {
  const { delimiter } = parameter.schema;
  return choices.flatMap((choice) => {
    const value = String(choiceValue(choice));
    const accepted =
      isOfferable(value) &&
      !(delimiter !== undefined && value.includes(delimiter)) &&
      !(readValue(parameter, value) instanceof Rejection);
    return accepted
      ? { value, help: helpLine(typeof choice === "object" ? choice.help : ""), kind: "value" }
      : [];
  });
}

const passedOn = new WeakMap<Command, Arg>();

/** The command's args, and a stand-in for the words that `unknown: "keep"` hands to another program. */
export function completableArgs(command: Command): readonly Arg[] {
  const args = reachableArgs(command);
  const endless = args.some(({ maxValues }) => maxValues === Infinity);
  if (command.unknown !== "keep" || command.commands.length > 0 || endless) return args;
  const rest = passedOn.get(command) ?? createArg(command, { name: "", nargs: "*" });
  passedOn.set(command, rest);
  return [...args, rest];
}

/** From this position on, `argsAt` gives the same answer. */
export function lastDistinctPosition(args: readonly Arg[]): number {
  return args.reduce(
    (sum, { minValues, maxValues }) => sum + (maxValues === Infinity ? minValues : maxValues),
    0,
  );
}

/**
 * The args that the operand at `position` may turn out to be, which depends on how many follow: in
 * `SRC... DEST`, any word but the first can be either. The first is the one it is if many follow.
 */
export function argsAt(args: readonly Arg[], position: number): Arg[] {
  const needed = args.reduce((sum, { required, minValues }) => sum + (required ? minValues : 0), 0);
  const fewest = Math.max(position + 1, needed);
  const found = new Set<Arg | undefined>();
  for (let count = fewest + lastDistinctPosition(args); count >= fewest; count--) {
    found.add(argAt(args, position, count));
  }
  return [...found].filter((arg) => arg !== undefined);
}
