/** Goes through a Model as its author wrote it, and says where each part stands in the spec. */

import type { Path } from "../schema/problems.js";
import type { Arg, Command, Option, Parameter } from "./model.js";

/** The subcommands that are not built in. */
export function ownCommands({ commands }: Command): Command[] {
  return commands.filter(({ builtin }) => builtin === undefined);
}

/** A command and all the author's below it, parents first. */
export function commandsFrom(command: Command): Command[] {
  return [command, ...ownCommands(command).flatMap(commandsFrom)];
}

/** The commands after whose name an option can be given. */
export function scopeOf({ owner, schema }: Option): Command[] {
  return schema.global ? commandsFrom(owner) : [owner];
}

export function namesOf({ name, schema }: Command): string[] {
  return [name, ...(schema.aliases ?? [])];
}

export function commandPath({ path }: Command): Path {
  return path.flatMap((name) => ["commands", name]);
}

export function parameterPath(parameter: Parameter): Path {
  const { owner, key } = parameter;
  const steps = parameter.kind === "option" ? ["options", key] : ["args", indexOf(parameter)];
  return [...commandPath(owner), ...steps];
}

const indexes = new WeakMap<Arg, number>();

/** Remembered, so that a remark on each of many operands is not a search for each. */
function indexOf(arg: Arg): number {
  if (!indexes.has(arg)) for (const [index, each] of arg.owner.args.entries()) indexes.set(each, index);
  return indexes.get(arg) ?? 0;
}
