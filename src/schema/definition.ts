/** The parameter types of `defineCli`, `defineCommand` and `defineOptions`, which make inference work. */
import type {
  ArgsOf,
  ArgsSoFar,
  CommandsOf,
  CommandValues,
  DefaultOf,
  Empty,
  Field,
  Inherited,
  Merge,
  OptionsOf,
  OptionsSoFar,
  ParseOutput,
} from "./infer.js";
import type { ArgSchema, ArgSchemaFor, OptionSchema, OptionSchemaFor } from "./parameter-types.js";
import type { AppAfter, Below, MadeBy, Mismatches, Scope } from "./scope.js";
import type { CommandSettings, Context } from "./types.js";

/**
 * `T` is inferred from `From`, and the argument is then checked against `Target` alone. The compiler so
 * finds unknown keys, which it lets pass in an inferred type, and its messages name the plain schema types.
 */
export type Infer<T, From, Target> = [T] extends [never] ? From : Target;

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
  readonly default?: Default | null | undefined;
}

/** The keys whose type depends on the other keys of an option or operand. */
type Checked<S> = "parse" extends keyof S
  ? IsPromise<ParseOutput<S["parse"]>> extends true
    ? { readonly parse: "parse cannot be async; do that work in setup or the handler" }
    : Defaulted<DefaultOf<S>>
  : Defaulted<DefaultOf<S>>;

type IsPromise<T> = 0 extends 1 & T
  ? false
  : [T] extends [never]
    ? false
    : [T] extends [PromiseLike<unknown>]
      ? true
      : false;

/** The values that a `complete` function gets. An interface, so that they are worked out only if one asks. */
interface Line<Above extends Scope, Options, Args> {
  readonly soFar: Merge<Merge<Above["soFar"], OptionsSoFar<Options>>, ArgsSoFar<Args>> &
    Readonly<Record<string, unknown>>;
}

type MayComplete<S> = unknown extends S ? true : "complete" extends keyof S ? true : false;

type OptionsFor<Options, Typed extends { soFar: unknown }> = Empty extends Options
  ? { readonly [key: string]: OptionSchemaFor<Typed["soFar"]> }
  : {
      readonly [Key in keyof Options]: (MayComplete<Options[Key]> extends true
        ? OptionSchemaFor<Typed["soFar"]>
        : OptionSchema) &
        Checked<Options[Key]>;
    };

type ArgsFor<Args, Typed extends { soFar: unknown }> = [] extends Args
  ? readonly ArgSchemaFor<Typed["soFar"]>[]
  : {
      readonly [Key in keyof Args]: (MayComplete<Args[Key]> extends true
        ? ArgSchemaFor<Typed["soFar"]>
        : ArgSchema) &
        Checked<Args[Key]>;
    };

/** A `setup` also runs for the commands below, on whose lines its own operands are absent. */
type SetupContext<Above extends Scope, Options, Args> = Context<
  Merge<Inherited<Above["values"], Options>, ArgsSoFar<Args>>,
  Above["app"]
>;

/** The name is for the compiler's message on a value that is missing from it. */
type InheritedOnlyUntilParseIsAnnotated<V> = { [Key in keyof V]: V[Key] };

/** Not even the keys are inferred of options that hold only functions which wait for their parameter's type. */
type HandlerValues<Command, V> = [keyof Command] extends [never]
  ? InheritedOnlyUntilParseIsAnnotated<V>
  : unknown extends Field<Command, "options">
    ? InheritedOnlyUntilParseIsAnnotated<V>
    : V;

/** A subcommand's name. Where the name or the subcommands are not known to the compiler, any text will do. */
type NameAmong<Commands, Name> = string extends Name
  ? string
  : [keyof Commands] extends [never]
    ? string
    : `${keyof Commands & (string | number)}`;

/** What a subcommand written in place must be, given what was inferred of it. */
interface Subcommand<Command, Above extends Scope> extends CommandSettings {
  readonly options?:
    | OptionsFor<OptionsOf<Command>, Line<Above, OptionsOf<Command>, ArgsOf<Command>>>
    | undefined;
  /** The operands, in order. */
  readonly args?: ArgsFor<ArgsOf<Command>, Line<Above, OptionsOf<Command>, ArgsOf<Command>>> | undefined;
  readonly commands?:
    | Subcommands<CommandsOf<Command>, CommandsOf<Command>, Below<Above, OptionsOf<Command>, MadeBy<Command>>>
    | undefined;
  /** Naming no subcommand is an error. */
  readonly requireCommand?: boolean | undefined;
  /** The subcommand that gets a line which names none. */
  readonly defaultCommand?: NameAmong<CommandsOf<Command>, Field<Command, "defaultCommand">> | undefined;
  /** Runs before the handler of this command or of one below it, and returns their `app`. It may be async. */
  readonly setup?:
    | ((context: SetupContext<Above, OptionsOf<Command>, ArgsOf<Command>>) => unknown)
    | undefined;
  /** The handler. It may be async. */
  readonly run?:
    | ((
        context: Context<
          HandlerValues<Command, CommandValues<Above["values"], OptionsOf<Command>, ArgsOf<Command>>>,
          AppAfter<Above["app"], MadeBy<Command>>
        >,
      ) => void)
    | undefined;
}

/**
 * A plain mapped type, so that a handler's type is still open when the compiler reaches it: only then does it
 * look at what the functions before it return, such as `setup`. `Names` has the keys, and `Commands` the types.
 */
type Subcommands<Names, Commands, Above extends Scope> = {
  readonly [Name in keyof Names]: Subcommand<Known<Commands, Name>, Above> &
    Fitting<Mismatches<Known<Commands, Name>, Above>>;
};

/** Nothing is inferred of a command that holds only functions, and its handlers still need a type. */
type Known<Commands, Name> = Name extends keyof Commands
  ? unknown extends Commands[Name]
    ? 0 extends 1 & Commands[Name]
      ? Commands[Name]
      : Empty
    : Commands[Name]
  : Empty;

/** A command that does not get what it inherits must be a sentence, which is how the compiler comes to print one. */
type Fitting<Sentences> = [Sentences] extends [never] ? unknown : Sentences;

/** The types of one command as far as they are known while its own functions are being typed. */
export interface Seen<Options = unknown, Args = unknown, Commands = unknown> {
  readonly options: Options;
  readonly args: Args;
  readonly commands: Commands;
}

type SeenLine<Above extends Scope, S extends Seen> = Line<Above, Settled<S["options"]>, Settled<S["args"]>>;

export type OptionsParameter<Above extends Scope, Options, S extends Seen> = Infer<
  Options,
  WholeOrByKey<Options>,
  OptionsFor<Settled<Options>, SeenLine<Above, S>>
> &
  Infer<S["options"], WholeOrByKey<S["options"]>, Empty>;

/**
 * Typing a function settles all that its parameter's type mentions. So `complete`, `setup` and the subcommands
 * mention `S`, which is inferred apart, and the types of the result stay open for what `parse` functions return.
 */
export interface Definition<
  Above extends Scope,
  Options,
  Args,
  Commands,
  RequireCommand,
  Default,
  Made,
  S extends Seen,
> extends CommandSettings {
  readonly options?: OptionsParameter<Above, Options, S> | undefined;
  /** The operands, in order. */
  readonly args?:
    | (Infer<Args, WholeOrByKey<Args>, ArgsFor<Settled<Args>, SeenLine<Above, S>>> &
        Infer<S["args"], WholeOrByKey<S["args"]>, Empty>)
    | undefined;
  /** Runs before the handler of this command or of one below it, and returns their `app`. It may be async. */
  readonly setup?:
    | ((
        context: SetupContext<Above, S["options"], S["args"]>,
      ) => Made | "write 'setup' before 'commands' and 'run'")
    | undefined;
  readonly commands?:
    | (Infer<Commands, Commands | KeyByKey<S["commands"]>, Empty> &
        Subcommands<Settled<Commands>, Settled<S["commands"]>, Below<Above, S["options"], Made>>)
    | undefined;
  /** Naming no subcommand is an error. */
  readonly requireCommand?: RequireCommand | undefined;
  /** The subcommand that gets a line which names none. */
  readonly defaultCommand?:
    | Infer<Default, Default, NameAmong<Settled<Commands>, Settled<Default>>>
    | undefined;
  /** The handler. It may be async. */
  readonly run?:
    | ((
        context: Context<CommandValues<Above["values"], Options, Args>, AppAfter<Above["app"], Made>>,
      ) => void)
    | undefined;
  /** For inference only: a command that is spread here, as in `{ ...base, name }`, brings its types along. */
  readonly "~types"?: Infer<Made, { readonly shape: Spread<Args, Made> }, unknown> | undefined;
}

interface Spread<Args, Made> {
  readonly args: Args;
  readonly setup: (context: never) => Made;
}
