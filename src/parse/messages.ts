/** The wording of errors that need more than a line to work out. */

import type { Command, Parameter } from "../model/model.js";
import { commandLine } from "../model/traversal.js";
import { choiceValue } from "../schema/value-types.js";
import { listed, printable, quoted } from "../text/printable.js";
import { didYouMean } from "../text/suggest.js";
import type { Occurrence, UnknownOption } from "./scanner.js";

/** The subcommands that a message may name. */
function shownCommands(command: Command): Command[] {
  return command.commands.filter(({ schema }) => !schema.hidden);
}

export function unknownOption({ text, command, read }: UnknownOption): string {
  const unknown = read.unknown ?? text;
  // The rest of the word stays out of the message, as it may be a secret.
  const [name = text] = text.split("=", 1);
  const owner = command.lineage.findLast(
    (above) => above.spellings.has(name) || above.spellings.has(unknown),
  );
  const ownersOption = owner?.spellings.get(name) ?? owner?.spellings.get(unknown);
  if (owner !== undefined && !ownersOption?.schema.hidden && !command.builtin) {
    const next = command.lineage[owner.lineage.length]?.name ?? "";
    return `unknown option ${quoted(owner.spellings.has(name) ? name : unknown)}; it goes before ${quoted(next)}`;
  }
  const shown = [...command.spellings]
    .filter(([, { schema }]) => !schema.hidden)
    .map(([spelling]) => spelling);
  const hint = didYouMean(name, shown);
  if (hint !== "") return `unknown option ${quoted(name)}${hint}`;
  const taker = shownCommands(command).find(({ builtin, spellings }) => {
    return !builtin && spellings.has(unknown) && !spellings.get(unknown)?.schema.hidden;
  });
  return `unknown option ${quoted(unknown)}${taker ? `; it goes after ${quoted(taker.name)}` : ""}`;
}

export function unknownCommand(command: Command, word: string): string {
  return `unknown command ${quoted(word)}${suggestCommand(command, word)}`;
}

export function suggestCommand(command: Command, word: string): string {
  const names = shownCommands(command).flatMap(({ name, schema }) => [name, ...(schema.aliases ?? [])]);
  return didYouMean(word, names);
}

const MOST_COMMANDS_NAMED = 12;

export function missingCommand(command: Command): string {
  const names = shownCommands(command).flatMap(({ name, builtin }) => (builtin ? [] : name));
  const choice = names.length > 0 && names.length <= MOST_COMMANDS_NAMED ? `: ${listed(names)}` : "";
  return `${quoted(commandLine(command))} needs a command${choice}`;
}

export function missingValue({ option, spelling, values, blockedBy }: Occurrence): string {
  const needs = `${spelling} needs ${valueCount(option)}`;
  if (values.length > 0) return `${needs}, got ${values.length}`;
  if (option.schema.attached) return `${needs} in the same word: ${spelling}=VALUE`;
  if (blockedBy === undefined) return needs;
  // With a value of its own, the blocking word could hold another option's secret.
  const plain = !option.schema.secret && /^(?:--[^=]*|-.)$/.test(blockedBy);
  return `${needs}; for one that starts with a dash, write ${spelling}=${plain ? printable(blockedBy) : "VALUE"}`;
}

export function valueCount({ minValues }: Parameter): string {
  return minValues > 1 ? `${minValues} values` : "a value";
}

/** `place` is the spelling, operand or variable that the text came by. */
export function invalidValue({ schema }: Parameter, place: string, text: string, reason: string): string {
  if (schema.secret) {
    // An author's `parse` may repeat the value, in any form; choices are secrets themselves.
    const safe = schema.parse === undefined && schema.choices === undefined;
    return `invalid value for ${place}${safe ? `: ${reason}` : ""}`;
  }
  const choices = schema.choices?.map((choice) => String(choiceValue(choice))) ?? [];
  const hint = choices.includes(text) ? "" : didYouMean(text, choices);
  return `invalid value ${quoted(text)} for ${place}: ${reason}${hint}`;
}

export function deprecation(subject: string, deprecated: boolean | string): string {
  return `${subject} is deprecated${typeof deprecated === "string" ? `: ${printable(deprecated)}` : ""}`;
}
