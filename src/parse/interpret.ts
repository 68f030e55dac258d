/** From a whole line to what it asks for. */

import type { Command, Model } from "../model/model.js";
import { helpTopic } from "../model/traversal.js";
import type { Environment, Parsed, ParseError, Values } from "../schema/results.js";
import { quoted } from "../text/printable.js";
import { Findings } from "./findings.js";
import { deprecation } from "./messages.js";
import { reachableArgs, shareOperands } from "./operands.js";
import { checkRules } from "./rules.js";
import { type Scanner, scan, type Word } from "./scanner.js";
import { straySecrets } from "./secrets.js";
import { findUnknownCommand, settleStrays } from "./strays.js";
import { ValueCollector } from "./values.js";

/** A result before any text is rendered. `command` is the one that it is about. */
export type Outcome = { readonly command: Command } & (
  | { readonly status: "ok"; readonly result: Parsed }
  | { readonly status: "error"; readonly errors: readonly ParseError[] }
  | { readonly status: "help"; readonly brief: boolean }
  | { readonly status: "version" }
);

export function interpret(model: Model, argv: readonly string[], env: Environment): Outcome {
  // A string would be read a letter at a time.
  if (!Array.isArray(argv)) throw new TypeError("expected argv to be a list of words");
  const outcome = interpretLine(model, argv, env);
  if (outcome.command.builtin !== "help" || outcome.status === "error" || outcome.status === "version") {
    return outcome;
  }
  return { status: "help", command: helpTopic(model, outcome.command), brief: false };
}

/** What a partial line has parsed to, for completion functions. Bad values are left out. */
export function valuesSoFar(scanner: Scanner, env: Environment): Values {
  // More operands may follow, so those typed go to the leftmost args.
  return collect(scanner, Number.MAX_SAFE_INTEGER, env, new Findings()).collector.values;
}

function interpretLine(model: Model, argv: readonly string[], env: Environment): Outcome {
  const builtin = exactBuiltin(model, argv);
  if (builtin?.status === "ok") return builtin;
  const own = interpretScan(scan(model.root, model.dialect, argv), env);
  // `completion -h` is about the built-in only if `-h` asks for help in the author's grammar too.
  return builtin?.status === "help" && own.status === "help" ? builtin : own;
}

function exactBuiltin({ exactBuiltins }: Model, argv: readonly string[]): Outcome | undefined {
  const builtin = exactBuiltins?.findCommand(argv[0] ?? "")?.builtin;
  if (exactBuiltins === undefined || builtin === undefined) return undefined;
  if (builtin === "complete" && argv[argv[1] === "--json" ? 2 : 1] !== "--") return undefined;
  return interpretScan(scan(exactBuiltins, "argloom", argv), {});
}

function interpretScan(scanner: Scanner, env: Environment): Outcome {
  const { command, occurrences } = scanner;
  const asked = occurrences.find(({ option }) => option.builtin !== undefined);
  if (asked?.option.builtin === "version") return { status: "version", command };
  if (asked !== undefined) return { status: "help", command, brief: asked.spelling !== "--help" };

  const findings = new Findings();
  const { collector, surplus } = collect(scanner, scanner.operands.length, env, findings);
  const rest = settleStrays(scanner, surplus, findings);
  checkRules(
    collector,
    findings,
    !command.schema.requireCommand && findUnknownCommand(scanner) === undefined,
  );
  if (!findings.isEmpty) findings.reword(straySecrets(scanner));
  const { errors } = findings;
  if (errors.length > 0) return { status: "error", command, errors };

  for (const { name, path, schema } of command.lineage) {
    if (!schema.deprecated) continue;
    const index = scanner.commandIndexes[path.length - 1] ?? -1;
    findings.warn(index, "deprecated", deprecation(quoted(name), schema.deprecated));
  }
  const { values, sources, levels, layout } = collector;
  const result: Parsed = {
    status: "ok",
    command: [...command.path],
    commandPath: layout.commandPath,
    values,
    sources,
    levels,
    rest,
    warnings: findings.warnings,
  };
  return { status: "ok", command, result };
}

function collect(
  scanner: Scanner,
  operandCount: number,
  env: Environment,
  findings: Findings,
): { collector: ValueCollector; surplus: readonly Word[] } {
  const { command, operands } = scanner;
  const collector = new ValueCollector(command, findings);
  for (const occurrence of occurrencesOf(scanner)) collector.addOccurrence(occurrence);
  const args = reachableArgs(command);
  const shares = shareOperands(args, operandCount);
  let taken = 0;
  for (const [index, arg] of args.entries()) {
    const start = taken;
    taken += shares[index] ?? 0;
    collector.addOperands(arg, operands.slice(start, taken));
  }
  collector.settle(env);
  return { collector, surplus: operands.slice(taken) };
}

/** The letters before an unknown one in a cluster still count, unless the whole word is kept for someone else. */
function occurrencesOf({ occurrences, unknownOptions }: Scanner): Scanner["occurrences"] {
  if (unknownOptions.length === 0) return occurrences;
  const salvaged = unknownOptions.flatMap(({ command, read, index }) =>
    command.unknown === "keep"
      ? []
      : read.mentions.map((mention) => ({ ...mention, index, values: [], blockedBy: undefined })),
  );
  return [...occurrences, ...salvaged].sort((a, b) => a.index - b.index);
}
