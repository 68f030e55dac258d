/** The ways to call a command. */

import type { Command, Option } from "../model/model.js";
import { commandLine } from "../model/traversal.js";
import { oneLine } from "../text/printable.js";
import { joined, literal, type Phrase, placeholder, text, type Usage } from "./blocks.js";
import { linesOf } from "./markup.js";
import { argTerm, isShown, optional, optionUse } from "./terms.js";

export function synopsis(command: Command): Usage[] {
  const written = [command.schema.usage ?? []].flat().flatMap(linesOf).map(oneLine).filter(Boolean);
  return written.length > 0 ? written.map((line) => writtenUsage(command, line)) : generatedUsages(command);
}

function writtenUsage(command: Command, line: string): Usage {
  const names = commandLine(command).split(" ");
  return line.split(" ").map((word, index) => [word === names[index] ? literal(word) : text(word)]);
}

function generatedUsages(command: Command): Usage[] {
  const { commands, schema } = command;
  const start = beforeOperands(command);
  const subcommand = [placeholder("command")];
  if (schema.requireCommand) return [[...start, subcommand]];
  const operands = operandsOf(command);
  // `completion` and `help` are in the list of commands, but are not what a program is for.
  const branches = commands.some((child) => isShown(child) && child.builtin === command.builtin);
  if (!branches) return [[...start, ...operands]];
  if (operands.length === 0) return [[...start, optional(subcommand)]];
  return [
    [...start, ...operands],
    [...start, subcommand],
  ];
}

/** The names and the options: `ship remote add [options] --url <url>`. */
function beforeOperands(command: Command): Phrase[] {
  const { lineage, options, inherited, builtinOptions, builtin } = command;
  const above = lineage.slice(0, -1);
  // A built-in command is answered whatever the program requires.
  const demanded = (owner: Command): Option[][] => (builtin ? [] : demands(owner));
  const alternatives = new Set(lineage.flatMap(alternativesOf).flat());
  const hasOthers = [...options, ...inherited, ...builtinOptions].some(
    (option) => isShown(option) && !option.required && !alternatives.has(option),
  );
  return [
    ...above.flatMap((owner) => [[literal(owner.name)], ...demanded(owner).filter(isLocal).map(oneOfThese)]),
    [literal(command.name)],
    ...(hasOthers ? [[text("[options]")]] : []),
    ...above
      .flatMap(demanded)
      .filter((choice) => !isLocal(choice))
      .map(oneOfThese),
    ...demanded(command).map(oneOfThese),
  ];
}

/** They must come before the subcommand's name. */
function isLocal(options: readonly Option[]): boolean {
  return options.some(({ schema }) => !schema.global);
}

/** Lists of which one option must be given. A required option is a list of its own. */
function demands(command: Command): Option[][] {
  const { options } = command;
  return [...options.filter(({ required }) => required).map((option) => [option]), ...alternativesOf(command)]
    .map((choice) => choice.filter(isShown))
    .filter((choice) => choice.length > 0);
}

function oneOfThese(choice: readonly Option[]): Phrase {
  const phrase = joined(choice.map(optionUse), " | ");
  return choice.length > 1 ? [text("("), ...phrase, text(")")] : phrase;
}

function operandsOf({ args, unknown }: Command): Phrase[] {
  const operands = args.filter(isShown).map(argTerm);
  const passesOn = unknown === "keep" && args.every(({ maxValues }) => maxValues < Infinity);
  return passesOn ? [...operands, optional([placeholder("args"), text("...")])] : operands;
}

function alternativesOf({ rules }: Command): Option[][] {
  return rules.flatMap(({ kind, parameters }) =>
    kind === "oneOf" ? [parameters.filter((each) => each.kind === "option")] : [],
  );
}
