/** From a whole line to what it asks for. */
import type { Command, Model } from "../model/model.js";
import type { Environment, Parsed, ParseError, ParseWarning, Values } from "../schema/results.js";
import type { ConfigRequest, Settings } from "../schema/settings-types.js";
import type { Finding, Findings } from "./findings.js";
import { readEnvironment } from "./from-environment.js";
import { readOperand, readOptions } from "./from-line.js";
import { readSettings } from "./from-settings.js";
import { describeFindings } from "./messages.js";
import { sharesOf } from "./operands.js";
import { rememberOrigins } from "./origins.js";
import { checkRules } from "./rules.js";
import { type PluginsOf, type Scanner, scan } from "./scanner.js";
import { Strays, switchBefore } from "./strays.js";
import { ValueCollector } from "./values.js";

/** What a line is read with, besides the environment. */
export interface Surroundings {
  readonly settings?: Settings;
  readonly pluginsOf?: PluginsOf | undefined;
}

/** A result before any text is rendered. `command` is the one that it is about. */
export type Outcome = { readonly command: Command } & (
  | { readonly status: "ok"; readonly result: Parsed }
  /** `errors` words the `findings` when it is first read. */
  | {
      readonly status: "error";
      readonly findings: readonly Finding[];
      readonly errors: readonly ParseError[];
    }
  /** `brief` is `-h`, and `json` is `--help=json`. */
  | { readonly status: "help"; readonly brief: boolean; readonly json?: boolean }
  | { readonly status: "version" }
);

/** Only a caller that gives `pluginsOf` gets this. `words` are the plugin's own. */
export interface PluginCall {
  readonly status: "plugin";
  readonly command: Command;
  readonly name: string;
  readonly words: readonly string[];
}

export function interpret(
  model: Model,
  argv: readonly string[],
  env: Environment,
  more?: { readonly settings?: Settings },
): Outcome;
export function interpret(
  model: Model,
  argv: readonly string[],
  env: Environment,
  more: Surroundings,
): Outcome | PluginCall;
export function interpret(
  model: Model,
  argv: readonly string[],
  env: Environment,
  { settings, pluginsOf }: Surroundings = {},
): Outcome | PluginCall {
  // A string would be read a letter at a time.
  if (!Array.isArray(argv)) throw new TypeError("expected argv to be a list of words");
  const builtin = exactBuiltin(model, argv);
  if (builtin?.status === "ok") return aboutTopic(builtin);
  const scanner = scan(model.root, model.grammar, argv, pluginsOf);
  const own = requestOf(scanner) ?? pluginCall(scanner, argv) ?? valuesOf(model, scanner, env, settings);
  // `completion -h` is about the built-in only if `-h` asks for help in the author's grammar too.
  if (builtin?.status === "help" && own.status === "help") return aboutTopic(builtin);
  return own.status === "plugin" ? own : aboutTopic(own);
}

/** What to read before `interpret`. There is nothing for help, the version, a built-in command or a plugin. */
export function settingsRequest(
  model: Model,
  argv: readonly string[],
  env: Environment,
  pluginsOf?: PluginsOf,
): { readonly command: Command; readonly request: ConfigRequest } | undefined {
  const { config } = model.schema;
  if (config === undefined || exactBuiltin(model, argv)?.status === "ok") return undefined;
  const { command, occurrences, plugin } = scan(model.root, model.grammar, argv, pluginsOf);
  if (command.builtin || plugin || occurrences.some(({ option }) => option.builtin)) return undefined;
  const named = config.option === undefined ? undefined : model.root.findOption(config.option);
  const use = occurrences.findLast(({ option }) => option === named);
  // `--no-config` reads nothing.
  if (use?.option.negations.includes(use.spelling)) return undefined;
  const file = use?.values.at(-1)?.text ?? named?.variables.map((name) => env[name]).find(Boolean);
  const usual = typeof named?.schema.default === "string" ? [named.schema.default] : [];
  return { command, request: { files: [...usual, ...(config.files ?? [])], file, env } };
}

/** What a partial line has parsed to, for completion functions. Bad values are left out. */
export function valuesSoFar(scanner: Scanner, env: Environment): Values {
  const collector = new ValueCollector(scanner.command, { errors: [], warnings: [] });
  readOptions(collector, scanner);
  for (const [arg, words] of sharesOf(scanner, scanner.operands, true).shares)
    readOperand(collector, arg, words);
  readEnvironment(collector, env);
  collector.fillDefaults();
  return collector.values;
}

/** `help deploy` asks for the help of `deploy`. */
function aboutTopic(outcome: Outcome): Outcome {
  const { builtin, topic } = outcome.command;
  if (
    builtin !== "help" ||
    topic === undefined ||
    outcome.status === "error" ||
    outcome.status === "version"
  ) {
    return outcome;
  }
  return { status: "help", command: topic, brief: false, json: outcome.status === "help" && outcome.json };
}

function exactBuiltin(model: Model, argv: readonly string[]): Outcome | undefined {
  const { exactBuiltins } = model;
  const builtin = exactBuiltins?.findCommand(argv[0] ?? "")?.builtin;
  if (exactBuiltins === undefined || builtin === undefined) return undefined;
  if (builtin === "complete" && argv[argv[1] === "--json" ? 2 : 1] !== "--") return undefined;
  const scanner = scan(exactBuiltins, {}, argv);
  return requestOf(scanner) ?? valuesOf(model, scanner, {}, undefined);
}

/** `--help` and `--version` win over errors, but help on a command that does not exist is no help. */
function requestOf(scanner: Scanner): Outcome | undefined {
  const { command, occurrences, strayCommand } = scanner;
  const asked = occurrences.find(({ option }) => option.builtin !== undefined);
  if (asked === undefined) return undefined;
  if (asked.option.builtin === "version") return { status: "version", command };
  if (strayCommand !== undefined && strayCommand.index < asked.index) {
    const strays = new Strays(scanner);
    if (strays.lostCommand !== undefined && !strays.isDerailed) {
      return failure(command, [strays.unknownCommand(strays.lostCommand)]);
    }
  }
  return {
    status: "help",
    command,
    brief: asked.spelling !== "--help",
    json: occurrences.some(({ option, values }) => option.builtin === "help" && values[0]?.text === "json"),
  };
}

/** `help NAME` asks a plugin for its own help. A wrong option before a plugin's name is still an error. */
function pluginCall(scanner: Scanner, argv: readonly string[]): PluginCall | Outcome | undefined {
  const { command, plugin, strayCommand, pluginsOf } = scanner;
  const { topic } = command;
  if (command.builtin === "help" && topic?.schema.plugins && strayCommand !== undefined) {
    if (!pluginsOf?.(topic).includes(strayCommand.text)) return undefined;
    const words = [...argv.slice(strayCommand.index + 1), "--help"];
    return { status: "plugin", command: topic, name: strayCommand.text, words };
  }
  if (plugin === undefined) return undefined;
  const findings: Findings = { errors: [], warnings: [] };
  readOptions(new ValueCollector(command, findings), scanner);
  new Strays(scanner).settle([], findings);
  const errors = findings.errors.filter(({ kind }) => kind !== "missingCommand");
  if (errors.length > 0) return failure(command, errors);
  return { status: "plugin", command, name: plugin.text, words: argv.slice(plugin.index + 1) };
}

function valuesOf(model: Model, scanner: Scanner, env: Environment, settings: Settings): Outcome {
  scanner.finish();
  const { command } = scanner;
  const findings: Findings = { errors: [], warnings: [] };
  const collector = new ValueCollector(command, findings);
  const strays = new Strays(scanner);
  readOptions(collector, scanner);
  const surplus = readOperands(collector, scanner, strays);
  readEnvironment(collector, env);
  if (settings && !command.builtin) {
    const key = model.schema.config?.option;
    readSettings(collector, settings, env, key === undefined ? undefined : model.root.findOption(key));
  }
  collector.fillDefaults();
  const rest = strays.settle(surplus, findings);
  checkRules(collector, scanner, strays);
  if (findings.errors.length > 0) return failure(command, findings.errors);

  for (const level of command.lineage) {
    if (!level.schema.deprecated) continue;
    findings.warnings.push({
      kind: "deprecatedCommand",
      command: level,
      index: scanner.commandIndexes[level.path.length - 1],
    });
  }
  rememberOrigins(collector);
  const { values, sources, levels, blank } = collector;
  const result: Parsed = {
    status: "ok",
    command: [...command.path],
    commandPath: blank.commandPath,
    values,
    sources,
    levels,
    rest,
    warnings: findings.warnings.length === 0 ? [] : describeFindings<ParseWarning>(findings.warnings),
  };
  return { status: "ok", command, result };
}

/** Returns the surplus ones. */
function readOperands(
  collector: ValueCollector,
  scanner: Scanner,
  strays: Strays,
): ReturnType<typeof sharesOf>["surplus"] {
  const { errors, warnings } = collector.findings;
  const { shares, surplus } = sharesOf(scanner, strays.operands);
  const before = errors.length;
  for (const [arg, words] of shares) {
    readOperand(collector, arg, words);
    // `run --quiet true` does mean the command `true`.
    if (arg.type === "command" || arg.type === "boolean") continue;
    for (const word of words) {
      const after = switchBefore(scanner, word);
      if (after !== undefined) warnings.push({ kind: "strayBoolean", word, after });
    }
  }
  for (let index = before; index < errors.length; index++) {
    const error = errors[index];
    if (error?.kind === "invalidValue" && strays.mayBeSecret(error.origin.index ?? 0)) {
      errors[index] = { ...error, isWithheld: true };
    }
  }
  return surplus;
}

export function failure(command: Command, findings: readonly Finding[]): Outcome {
  let errors: readonly ParseError[] | undefined;
  return {
    status: "error",
    command,
    findings,
    get errors() {
      errors ??= describeFindings<ParseError>(findings);
      return errors;
    },
  };
}
