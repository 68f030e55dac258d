/** From a commander program to one of argloom's that has the same grammar. */

import { parse } from "node:path";
import type { Command } from "commander";
import { createCli } from "../../model/cli.js";
import { commandName } from "../../schema/keys.js";
import type { Cli, CliSchema, CommandSchema } from "../../schema/types.js";
import { COMMANDER_GRAMMAR } from "./grammar.js";
import { type Hints, resolveHints } from "./hints.js";
import { flagsOf, passes } from "./names.js";
import { convertOptions, latePasses } from "./options.js";
import type { CommanderSettings } from "./settings.js";
import { descriptionOf, headingOf, textAfterHelp, usageOf } from "./text.js";
import {
  hasPositionalOptions,
  helpCommandOf,
  operandTaker,
  passesThrough,
  requiresCommand,
  takesUndeclared,
} from "./traits.js";
import { convertArguments } from "./values.js";

interface Occasion {
  /** The file that names a program which has no name. */
  readonly script: string;
  /** Tab has no use for extra help text, so it does not run the functions that make it. */
  readonly forManual: boolean;
}

/** What a command takes from those above it. */
interface Scope extends Occasion {
  readonly hints: Hints;
  /** The names that lead to it, the program's first. */
  readonly line: string;
  /** The flags that the commands above take out of the line before this one sees it. */
  readonly taken: ReadonlySet<string>;
}

/** Throws a `SchemaError` for mistakes in `settings`. The program itself is never at fault. */
export function convert(
  program: Command,
  { values = {}, ...manual }: CommanderSettings,
  occasion: Occasion,
): Cli {
  const name = [program.name(), parse(occasion.script).name].find(isCommandName) ?? "program";
  const scope = { ...occasion, hints: resolveHints(program, values), line: name, taken: new Set<string>() };
  const version = program.version();
  const schema: CliSchema = {
    ...convertCommand(program, scope),
    ...manual,
    name,
    version: typeof version === "string" && version !== "" ? version : undefined,
    builtins: { help: false, version: false },
  };
  return createCli(schema, { builtinCommands: true, grammar: COMMANDER_GRAMMAR, latePasses });
}

function convertCommand(command: Command, scope: Scope): CommandSchema {
  const global = !hasPositionalOptions(command);
  const options = convertOptions(command, scope.taken, scope.hints, global);
  const ownFlags = global ? command.options.flatMap(flagsOf) : [];
  const commands = convertSubcommands(command, { ...scope, taken: new Set([...scope.taken, ...ownFlags]) });
  const taker = operandTaker(command);
  return {
    ...descriptionOf(command),
    usage: usageOf(command, scope.line),
    epilog: scope.forManual ? textAfterHelp(command) : undefined,
    options,
    args: convertArguments(taker, Object.keys(options), scope.hints),
    commands: Object.fromEntries(commands),
    requireCommand: requiresCommand(command) && commands.length > 0,
    optionsFirst: passesThrough(taker),
    unknown: takesUndeclared(taker) ? "keep" : "error",
  };
}

function convertSubcommands(parent: Command, scope: Scope): [string, CommandSchema][] {
  const visible = parent.createHelp().visibleCommands(parent);
  const helpCommand = helpCommandOf(parent);
  const used = new Set<string>();
  const isFree = (name: string): boolean => isCommandName(name) && !used.has(name) && Boolean(used.add(name));
  const entries: [string, CommandSchema][] = [];
  for (const child of parent.commands) {
    const [name, ...aliases] = [child.name(), ...child.aliases()].filter(isFree);
    if (name === undefined) continue;
    const schema = convertCommand(child, { ...scope, line: `${scope.line} ${name}` });
    const hidden = name === "*" || !visible.includes(child);
    entries.push([name, { ...schema, aliases, hidden, group: headingOf(child.helpGroup?.()) }]);
  }
  if (helpCommand === undefined || !isFree(helpCommand.name())) return entries;

  const topics = entries.flatMap(([value, { summary, hidden }]) => (hidden ? [] : { value, help: summary }));
  const help: CommandSchema = {
    ...descriptionOf(helpCommand),
    group: headingOf(helpCommand.helpGroup?.()),
    args: [{ name: "command", nargs: "?", help: "The command to describe", complete: topics }],
    unknown: "error",
  };
  return [...entries, [helpCommand.name(), help]];
}

function isCommandName(name: string): boolean {
  return passes(commandName, name);
}
