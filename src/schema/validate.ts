/** Finds every mistake in a schema. It runs at each start of a program, so it does little while all is well. */

import type { Path } from "../data/path.js";
import { quoted } from "../text/printable.js";
import { didYouMean } from "../text/suggest.js";
import { longName } from "./arity.js";
import {
  argShape,
  commandName,
  commandShape,
  optionName,
  optionShape,
  PROGRAM_KEYS,
  programShape,
} from "./keys.js";
import type { ArgSchema, OptionSchema } from "./parameter-types.js";
import { Report, type SchemaProblem } from "./problems.js";
import { checkAt, isMap, type Shape } from "./shapes.js";
import type { CommandSchema } from "./types.js";
import { checkArg, checkOption } from "./validate-parameter.js";

const MAX_COMMAND_DEPTH = 64;
/** Each two options of a `oneOf` list are a conflict, so the work grows with the square. */
const MAX_ALTERNATIVES = 1000;

/** What a command takes from those above it. */
interface Scope {
  /** The commands from the root down to this one. */
  readonly commands: readonly Record<string, unknown>[];
  /** The key of the global option that has each spelling. */
  readonly globals: ReadonlyMap<string, string>;
}

export function findProblems(schema: unknown): SchemaProblem[] {
  const report = new Report();
  // The keys of a newer version are not mistakes.
  if (isMap(schema) && schema.specVersion !== undefined) {
    checkAt("specVersion", PROGRAM_KEYS.specVersion, schema.specVersion, report);
    if (report.problems.length > 0) return report.problems;
  }
  programShape(schema, report);
  if (isMap(schema)) checkCommand(schema, { commands: [schema], globals: new Map() }, report);
  return report.problems;
}

function checkCommand(command: Record<string, unknown>, scope: Scope, report: Report): void {
  const { options, args, commands, oneOf, inherits } = command;
  const globals = isMap(options) ? checkOptions(options, scope, report) : scope.globals;
  if (Array.isArray(args)) checkArgs(args, options, report);
  if (Array.isArray(oneOf)) {
    for (const [index, keys] of oneOf.entries()) {
      if (Array.isArray(keys) && keys.length === 0) report.add("needs at least one option", "oneOf", index);
      if (Array.isArray(keys) && keys.length > MAX_ALTERNATIVES) {
        report.add(`has more than ${MAX_ALTERNATIVES} options`, "oneOf", index);
      }
      checkReferences(keys, ["oneOf", index], scope, report);
    }
  }
  for (const key of isMap(inherits) ? Object.keys(inherits) : []) {
    if (!scope.commands.slice(0, -1).some((above) => hasOption(above, key))) {
      report.add("no command above this one has this option", "inherits", key);
    }
  }
  if (command.requireCommand === true && Object.keys(commands ?? {}).length === 0) {
    report.add("there are no commands to require", "requireCommand");
  }
  if (isMap(commands)) checkSubcommands(commands, { commands: scope.commands, globals }, report);
}

/** Returns the global spellings, with this command's added. */
function checkOptions(options: Record<string, unknown>, scope: Scope, report: Report): Scope["globals"] {
  const taken = new Map<string, string>();
  let globals: Map<string, string> | undefined;

  function claim(spelling: string, key: string, option: OptionSchema, source?: keyof OptionSchema): void {
    const holder = taken.get(spelling) ?? scope.globals.get(spelling);
    if (holder !== undefined) {
      const kind = taken.has(spelling) ? "option" : "global option";
      report.add(`${spelling} already belongs to the ${kind} ${quoted(holder)}`, ...(source ? [source] : []));
    }
    taken.set(spelling, key);
    if (option.global) {
      globals ??= new Map(scope.globals);
      globals.set(spelling, key);
    }
  }

  for (const key of Object.keys(options)) {
    const before = report.problems.length;
    const option = options[key] as OptionSchema;
    if (isSound(optionShape, option, report)) {
      checkOption(option, report);
      if (option.long === undefined) optionName(key, report);
      const long = longName(key, option);
      if (long !== undefined) claim(long, key, option, option.long === undefined ? undefined : "long");
      if (long !== undefined && option.negatable) claim(`--no-${long.slice(2)}`, key, option, "negatable");
      if (option.short !== undefined) claim(`-${option.short}`, key, option, "short");
      if (option.aliases) for (const alias of option.aliases) claim(alias, key, option, "aliases");
      if (option.conflicts) checkReferences(option.conflicts, ["conflicts"], scope, report, key);
      if (option.requires) checkReferences(option.requires, ["requires"], scope, report, key);
    }
    if (report.problems.length > before) report.nest(before, "options", key);
  }
  return globals ?? scope.globals;
}

function checkArgs(args: readonly ArgSchema[], options: unknown, report: Report): void {
  const names = new Set<string>();
  let variadic: string | undefined;
  for (let index = 0; index < args.length; index++) {
    const arg = args[index] as ArgSchema;
    const before = report.problems.length;
    if (isSound(argShape, arg, report)) {
      checkArg(arg, report);
      if (names.has(arg.name) || hasOption({ options }, arg.name)) {
        report.add(`another value of this command has the key ${quoted(arg.name)}`, "name");
      }
      names.add(arg.name);
      if (arg.nargs === "*" || arg.nargs === "+") {
        if (variadic !== undefined)
          report.add(`${quoted(variadic)} already takes any number of words`, "nargs");
        variadic ??= arg.name;
      }
    }
    if (report.problems.length > before) report.nest(before, "args", index);
  }
}

function checkSubcommands(commands: Record<string, unknown>, scope: Scope, report: Report): void {
  const names = Object.keys(commands);
  const taken = new Set(names);
  for (const name of names) {
    const before = report.problems.length;
    commandName(name, report);
    const command = commands[name];
    if (isSound(commandShape, command, report)) {
      for (const [index, alias] of (command as CommandSchema).aliases?.entries() ?? []) {
        if (taken.has(alias)) report.add(`${quoted(alias)} already names a command`, "aliases", index);
        taken.add(alias);
      }
    }
    if (isMap(command)) {
      if (scope.commands.includes(command)) report.add("this command holds itself");
      else if (scope.commands.length > MAX_COMMAND_DEPTH) {
        report.add(`commands nest more than ${MAX_COMMAND_DEPTH} deep`);
      } else
        checkCommand(command, { commands: [...scope.commands, command], globals: scope.globals }, report);
    }
    if (report.problems.length > before) report.nest(before, "commands", name);
  }
}

/** `keys` must name options of this command or of one above it. */
function checkReferences(keys: unknown, steps: Path, scope: Scope, report: Report, self?: string): void {
  if (!Array.isArray(keys)) return;
  for (const [index, key] of keys.entries()) {
    if (typeof key !== "string") continue;
    if (key === self) report.add("an option cannot name itself", ...steps, index);
    else if (!scope.commands.some((command) => hasOption(command, key))) {
      const searched = report.wantsSuggestions ? scope.commands : [];
      const known = searched.flatMap(({ options }) => Object.keys(options ?? {}));
      report.add(`no option has the key ${quoted(key)}${didYouMean(key, known)}`, ...steps, index);
    }
  }
}

function hasOption({ options }: Record<string, unknown>, key: string): boolean {
  return isMap(options) && Object.hasOwn(options, key);
}

function isSound(check: Shape, value: unknown, report: Report): boolean {
  const before = report.problems.length;
  check(value, report);
  return report.problems.length === before;
}
