/** `defineCli` and `defineCommand`, with the parameter types that make inference work. */
import { type Cli, createCli } from "./cli.js";
import type {
  ArgsOf,
  CommandsOf,
  CommandValues,
  Empty,
  Inherited,
  OptionsOf,
  ResultOf,
  ValuesOf,
} from "./infer.js";
import type { Context } from "./results.js";
import type {
  ArgSchema,
  CommandSchema,
  CommandSettings,
  OptionSchema,
  OptionSchemas,
  ProgramSettings,
} from "./types.js";

/** Names the mistake in the compiler's message. */
interface UnknownKey<Key> {
  readonly unknownKey: Key;
}

/** Inference turns off the check for unknown keys; this brings it back. */
type KnownKeys<T, Known> = { readonly [Key in Exclude<keyof T, Known>]: UnknownKey<Key> };
type EachKnown<Items, Schema> = { readonly [Key in keyof Items]: KnownKeys<Items[Key], keyof Schema> };

/**
 * The same type, inferred one key at a time. TypeScript learns nothing from a whole object while a function
 * inside it waits for its parameter's type, and a handler's parameter depends on the keys beside it.
 */
type KeyByKey<T> = { readonly [Key in keyof T]: T[Key] | KeyByKey<T[Key]> };

/** `NoInfer`, for compilers before 5.4. */
type Settled<T> = [T][T extends unknown ? 0 : never];

/** What a subcommand written in place must be, given what was inferred of it. */
type Subcommand<Command, Above> = CommandSettings &
  KnownKeys<Command, keyof CommandSchema | "~types"> & {
    readonly options?: (OptionSchemas & EachKnown<OptionsOf<Command>, OptionSchema>) | undefined;
    readonly args?: (readonly ArgSchema[] & EachKnown<ArgsOf<Command>, ArgSchema>) | undefined;
    readonly commands?: Subcommands<CommandsOf<Command>, Inherited<Above, OptionsOf<Command>>> | undefined;
    readonly requireCommand?: boolean | undefined;
    readonly run?: ((context: Context<ValuesOf<Command, Above>>) => void) | undefined;
  };

type Subcommands<Commands, Above> = {
  readonly [Name in keyof Commands]: Subcommand<Commands[Name], Above>;
};

interface Definition<Above, Options, Args, Commands, RequireCommand> extends CommandSettings {
  readonly options?: (Options & OptionSchemas & EachKnown<Settled<Options>, OptionSchema>) | undefined;
  /** The operands, in order. */
  readonly args?: (Args & readonly ArgSchema[] & EachKnown<Settled<Args>, ArgSchema>) | undefined;
  readonly commands?:
    | (KeyByKey<Commands> & Subcommands<Settled<Commands>, Inherited<Above, Options>>)
    | undefined;
  /** Naming no subcommand is an error. */
  readonly requireCommand?: RequireCommand | undefined;
  /** The handler. It may be async. */
  readonly run?: ((context: Context<CommandValues<Above, Options, Args>>) => void) | undefined;
}

/** A command that `defineCommand` has typed. */
export interface DefinedCommand<Shape, V> extends CommandSettings {
  /** For inference only; absent at run time. */
  readonly "~types"?: { readonly shape: Shape; readonly values: V };
}

/** What the handler of a `defineCommand` command gets: `ContextOf<typeof deploy>`. */
export type ContextOf<Command extends DefinedCommand<unknown, unknown>> = Context<
  NonNullable<Command["~types"]>["values"]
>;

/** Checks a schema and makes a program of it. Throws a `SchemaError` that gives the path to each mistake. */
export function defineCli<
  const Options extends OptionSchemas = Empty,
  const Args extends readonly ArgSchema[] = [],
  const Commands = Empty,
  const RequireCommand extends boolean = false,
>(
  schema: ProgramSettings & Definition<Empty, Options, Args, Commands, RequireCommand>,
): Cli<ResultOf<{ options: Options; args: Args; commands: Commands; requireCommand: RequireCommand }>>;
export function defineCli(schema: unknown): Cli {
  return createCli(schema, { builtinCommands: true });
}

/**
 * Types a subcommand that lives in a file of its own. `inherits` names the options of the commands above
 * it that its handlers use; `defineCli` checks that they are there.
 */
export function defineCommand<
  const Options extends OptionSchemas = Empty,
  const Args extends readonly ArgSchema[] = [],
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
  CommandValues<Inherited<Empty, Above>, Options, Args>
>;
export function defineCommand(command: object): object {
  return command;
}
