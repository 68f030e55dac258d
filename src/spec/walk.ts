/** Goes through a Model as its author wrote it, and says where each part stands in the spec. */
import type { Command, Parameter } from "../schema/model.js";
import type { Path } from "../schema/problems.js";

/** The subcommands that are not built in. */
export function ownCommands({ commands }: Command): Command[] {
  return commands.filter(({ builtin }) => builtin === undefined);
}

/** A command and all the author's below it, parents first. */
export function commandsFrom(command: Command): Command[] {
  return [command, ...ownCommands(command).flatMap(commandsFrom)];
}

export function commandPath({ path }: Command): Path {
  return path.flatMap((name) => ["commands", name]);
}

export function parameterPath(parameter: Parameter): Path {
  const { owner, key } = parameter;
  const steps = parameter.kind === "option" ? ["options", key] : ["args", owner.args.indexOf(parameter)];
  return [...commandPath(owner), ...steps];
}
