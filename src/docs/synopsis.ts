/** The ways to call a command. */
import { commandLine } from "../schema/command-line.js";
import type { Command, Option } from "../schema/model.js";
import { oneLine } from "../schema/printable.js";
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
  const { lineage, options, inherited, builtinOptions, commands, schema } = command;
  const ownOptions = [...options, ...inherited, ...builtinOptions].filter(isShown);
  const alternatives = new Set(lineage.flatMap(({ oneOf }) => oneOf.flat()));
  const start = [
    ...lineage.slice(0, -1).flatMap((above) => [[literal(above.name)], ...demands(above, isLocal)]),
    [literal(command.name)],
    ...(ownOptions.some((option) => !option.required && !alternatives.has(option))
      ? [[text("[options]")]]
      : []),
    ...lineage.slice(0, -1).flatMap((above) => demands(above, (options) => !isLocal(options))),
    ...demands(command, () => true),
  ];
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

/** They must come before the subcommand's name. */
function isLocal(options: readonly Option[]): boolean {
  return options.some(({ schema }) => !schema.global);
}

/** A command's required options and its `oneOf` lists, those that pass the test. */
function demands({ options, oneOf }: Command, test: (options: readonly Option[]) => boolean): Phrase[] {
  return [...options.filter(({ required }) => required).map((option) => [option]), ...oneOf]
    .map((choice) => choice.filter(isShown))
    .filter((choice) => choice.length > 0 && test(choice))
    .map((choice) => {
      const phrase = joined(choice.map(optionUse), " | ");
      return choice.length > 1 ? [text("("), ...phrase, text(")")] : phrase;
    });
}

function operandsOf({ args, unknown }: Command): Phrase[] {
  const operands = args.filter(isShown).map(argTerm);
  const passesOn = unknown === "keep" && args.every(({ maxValues }) => maxValues < Infinity);
  return passesOn ? [...operands, optional([placeholder("args"), text("...")])] : operands;
}
