/** Operands that a line cannot reach, or loses to an option. */

import type { Diagnostic } from "../../data/diagnostics.js";
import type { Arg, Command } from "../../model/model.js";
import { commandLine, parameterPath, scopeOf } from "../../model/traversal.js";
import { reachableArgs } from "../../parse/operands.js";
import { choiceValue } from "../../schema/bounds.js";
import { quoted } from "../../text/printable.js";
import { warning } from "./warning.js";

export function unreachableOperands(command: Command): Diagnostic[] {
  const variadic = command.args.findIndex(({ maxValues }) => maxValues === Infinity);
  return command.args.flatMap((arg, index) => {
    const reason = whyUnreachable(arg, index > variadic ? command.args[variadic] : undefined);
    return reason === undefined ? [] : warning("unreachable-operand", parameterPath(arg), reason);
  });
}

function whyUnreachable(arg: Arg, variadicBefore: Arg | undefined): string | undefined {
  const { owner, label, required, schema } = arg;
  if (owner.schema.requireCommand) return `${label} is never read, as a subcommand is required`;
  if (variadicBefore !== undefined && !required) {
    return `${label} is optional, so ${variadicBefore.label} before it takes all its words`;
  }
  const taken = (arg === owner.args[0] ? (schema.choices ?? []) : [])
    .map((choice) => String(choiceValue(choice)))
    .find((word) => owner.findCommand(word) !== undefined);
  return taken && `the choice ${quoted(taken)} names a subcommand, so it reaches ${label} only after '--'`;
}

export function greedyOptions(command: Command): Diagnostic[] {
  return command.options.flatMap((option) => {
    const { type, label, minValues, maxValues, schema } = option;
    // A boolean takes only words such as `true`.
    if (minValues === maxValues || schema.attached || type === "boolean") return [];
    const victim = scopeOf(option).find((each) => reachableArgs(each).length > 0);
    if (victim === undefined) return [];
    const cure = maxValues === 1 ? "set 'attached: true'" : "use 'repeat: collect' or a 'delimiter' instead";
    const operand = `${victim.args[0]?.label} of ${quoted(commandLine(victim))}`;
    const message = `${label} takes ${operand} as its own value when it comes first; ${cure}`;
    return warning("greedy-option", [...parameterPath(option), "nargs"], message);
  });
}
