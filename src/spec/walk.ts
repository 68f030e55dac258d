/** Goes through a Model as its author wrote it, and says where each part stands in the spec. */
import type { Command, Option, Parameter } from "../schema/model.js";
import type { Path } from "../schema/problems.js";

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
  const steps = parameter.kind === "option" ? ["options", key] : ["args", owner.args.indexOf(parameter)];
  return [...commandPath(owner), ...steps];
}
