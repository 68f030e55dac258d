/** The parameter types of `defineCli` and `defineCommand`, which make inference work. */
import type {
  ArgsOf,
  CommandsOf,
  CommandValues,
  DefaultOf,
  Empty,
  Inherited,
  Merge,
  OptionsOf,
  ValuesOf,
} from "./infer.js";
import type { ArgSchema, OptionSchema, OptionSchemas } from "./parameter-types.js";
import type { CommandSettings, Context } from "./types.js";

/**
 * `T` is inferred from `Source`, and the argument is then checked against `Target` alone. The compiler so
 * finds unknown keys, which it lets pass in an inferred type, and its messages name the plain schema types.
 */
export type Infer<T, Source, Target> = [T] extends [never] ? Source : Target;

/**
 * The same type, inferred one key at a time. TypeScript learns nothing from a whole object while a function
 * inside it waits for its parameter's type, and a handler's parameter depends on the keys beside it.
 */
type KeyByKey<T> = { readonly [Key in keyof T]: T[Key] | KeyByKey<T[Key]> };

/** The whole tells what a `parse` function returns. A handler that is typed before that goes by the keys. */
type WholeOrByKey<T> = T | KeyByKey<T>;

/** `NoInfer`, for compilers before 5.4. */
type Settled<T> = [T][T extends unknown ? 0 : never];

interface Defaulted<Default> {
  readonly default?: Default | undefined;
}

/** Options or operands, each with a default of its own type. */
type Each<Items, Schema> = { readonly [Key in keyof Items]: Schema & Defaulted<DefaultOf<Items[Key]>> };

type OptionsFor<Options> = Empty extends Options ? OptionSchemas : Each<Options, OptionSchema>;
type ArgsFor<Args> = [] extends Args ? readonly ArgSchema[] : Each<Args, ArgSchema>;

/** What a subcommand written in place must be, given what was inferred of it. */
interface Subcommand<Command, Above> extends CommandSettings {
  readonly options?: OptionsFor<OptionsOf<Command>> | undefined;
  /** The operands, in order. */
  readonly args?: ArgsFor<ArgsOf<Command>> | undefined;
  readonly commands?: Subcommands<CommandsOf<Command>, Inherited<Above, OptionsOf<Command>>> | undefined;
  /** Naming no subcommand is an error. */
  readonly requireCommand?: boolean | undefined;
  /** The handler. It may be async. */
  readonly run?: ((context: Context<ValuesOf<Command, Above>>) => void) | undefined;
}

/** Nothing is inferred of commands that hold only functions, and their handlers still need a type. */
type Subcommands<Commands, Above> = Empty extends Commands
  ? {
      readonly [name: string]: Subcommand<
        Commands extends Record<string, infer Command> ? Command : Empty,
        Above
      >;
    }
  : {
      readonly [Name in keyof Commands]: Subcommand<Commands[Name], Above> & Inherits<Commands[Name], Above>;
    };

/** The options that a command `inherits` must be of the types that it expects. */
type Inherits<Command, Above> =
  Command extends DefinedCommand<unknown, unknown, infer Expected>
    ? Merge<Expected, Above> extends Expected
      ? unknown
      : { readonly "~types"?: "an option that it inherits has another type in the commands above" }
    : unknown;

export interface Definition<Above, Options, Args, Commands, RequireCommand> extends CommandSettings {
  readonly options?: Infer<Options, WholeOrByKey<Options>, OptionsFor<Settled<Options>>> | undefined;
  /** The operands, in order. */
  readonly args?: Infer<Args, WholeOrByKey<Args>, ArgsFor<Settled<Args>>> | undefined;
  readonly commands?:
    | Infer<Commands, KeyByKey<Commands>, Subcommands<Settled<Commands>, Inherited<Above, Options>>>
    | undefined;
  /** Naming no subcommand is an error. */
  readonly requireCommand?: RequireCommand | undefined;
  /** The handler. It may be async. */
  readonly run?: ((context: Context<CommandValues<Above, Options, Args>>) => void) | undefined;
}

/** A command that `defineCommand` has typed. */
export interface DefinedCommand<Shape, V, Above = unknown> extends CommandSettings {
  /** For inference only; absent at run time. */
  readonly "~types"?: { readonly shape: Shape; readonly values: V; readonly inherited: Above };
}
