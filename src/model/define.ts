/** `defineCli` and `defineCommand`. */

import type { DefinedCommand, Definition, Infer } from "../schema/definition.js";
import type { CommandValues, Empty, Inherited, ResultOf } from "../schema/infer.js";
import type { OptionSchemas } from "../schema/parameter-types.js";
import type { Cli, Context, ProgramSettings } from "../schema/types.js";
import { createCli } from "./cli.js";

/** What the handler of a `defineCommand` command gets: `ContextOf<typeof deploy>`. */
export type ContextOf<Command extends DefinedCommand<unknown, unknown>> = Context<
  NonNullable<Command["~types"]>["values"]
>;

/** Checks a schema and makes a program of it. Throws a `SchemaError` that gives the path to each mistake. */
export function defineCli<
  const Options = Empty,
  const Args = [],
  const Commands = Empty,
  const RequireCommand extends boolean = false,
  // Only a bare type parameter can tell that the argument is `any`.
  Whole = unknown,
>(
  schema: ProgramSettings &
    Definition<Empty, Options, Args, Commands, RequireCommand> &
    Infer<Whole, Whole, unknown>,
): 0 extends 1 & Whole
  ? Cli
  : Cli<ResultOf<{ options: Options; args: Args; commands: Commands; requireCommand: RequireCommand }>>;
export function defineCli(schema: unknown): Cli {
  return createCli(schema, { builtinCommands: true });
}

/**
 * Types a subcommand that lives in a file of its own. `inherits` names the options of the commands above
 * it that its handlers use; `defineCli` checks that they are there.
 */
export function defineCommand<
  const Options = Empty,
  const Args = [],
  const Commands = Empty,
  const RequireCommand extends boolean = false,
  const Above extends OptionSchemas = Empty,
>(
  command: { readonly inherits?: Above } & Definition<
    Inherited<Empty, Above>,
    Options,
    Args,
    Commands,
    RequireCommand
  >,
): DefinedCommand<
  { options: Options; args: Args; commands: Commands; requireCommand: RequireCommand },
  CommandValues<Inherited<Empty, Above>, Options, Args>,
  Inherited<Empty, Above>
>;
export function defineCommand(command: object): object {
  return command;
}
