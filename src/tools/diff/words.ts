/** What a word could have meant under the old spec. A new name breaks the lines that used it as something else. */
import { argsAt } from "../../complete/sources.js";
import type { Command, Parameter } from "../../model/model.js";
import { Rejection, readValue } from "../../parse/convert.js";
import { reachableArgs } from "../../parse/operands.js";
import { readOptionWord } from "../../parse/words.js";
import { choiceValue } from "../../schema/bounds.js";
import { quoted } from "../../text/printable.js";

export function accepts(parameter: Parameter, word: string): boolean {
  const { delimiter } = parameter.schema;
  const items = delimiter === undefined ? [word] : word.split(delimiter);
  return items.every((item) => !(readValue(parameter, item) instanceof Rejection));
}

export function choiceWords({ schema }: Parameter): string[] | undefined {
  return schema.choices?.map((choice) => String(choiceValue(choice)));
}

export function takesOperands(command: Command): boolean {
  return reachableArgs(command).length > 0 || (command.unknown !== "error" && !command.schema.requireCommand);
}

/** The harm in making these words name a subcommand. */
export function harmOfNames(parent: Command, names: readonly string[]): string | undefined {
  for (const name of names) {
    const use = formerUseOfName(parent, name);
    if (use !== undefined) return `${quoted(name)} used to be ${use}`;
  }
  return undefined;
}

function formerUseOfName(command: Command, name: string): string | undefined {
  const first = argsAt(reachableArgs(command), 0);
  if (first.length > 0 ? first.some((arg) => accepts(arg, name)) : takesOperands(command))
    return "an operand";
  const option = [...command.options, ...command.inherited].find(
    (each) => each.maxValues > each.minValues && !each.schema.attached && accepts(each, name),
  );
  return option && `a value of ${option.label}`;
}

/** The harm in making these words spell an option in these commands. */
export function harmOfSpellings(
  commands: readonly Command[],
  spellings: readonly string[],
): string | undefined {
  for (const spelling of spellings) {
    const use = commands.map((command) => formerUseOfSpelling(command, spelling)).find(Boolean);
    if (use !== undefined) return `${spelling} used to be ${use}`;
  }
  return undefined;
}

function formerUseOfSpelling(command: Command, spelling: string): string | undefined {
  // An option that had it has either moved or lost it, and its own comparison says which.
  const holder = command.spellings.get(spelling);
  if (holder !== undefined && !holder.builtin) return undefined;
  const { mentions, unknown } = readOptionWord(command, spelling);
  if (unknown === undefined) return `read as ${mentions.map(({ option }) => option.label).join(" ")}`;
  if (command.unknown !== "error") return command.unknown === "keep" ? "passed on" : "skipped";
  if (!/^-[\d.]/.test(spelling)) return undefined;
  const parameters = [...command.options, ...command.inherited, ...reachableArgs(command)];
  return parameters.some((each) => mayStartWith(each, spelling))
    ? "the start of a negative number"
    : undefined;
}

function mayStartWith(parameter: Parameter, start: string): boolean {
  if (parameter.maxValues === 0 || parameter.type === "boolean") return false;
  return choiceWords(parameter)?.some((word) => word.startsWith(start)) ?? true;
}
