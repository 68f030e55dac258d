/** What a command's functions get from the commands above, as types; and whether that is what it `inherits`. */
import type {
  CommandsOf,
  Empty,
  Field,
  Inherited,
  Merge,
  OptionsOf,
  OptionsSoFar,
  ShapeOf,
  Uninferred,
} from "./infer.js";
import type { CommandSettings } from "./types.js";

export interface Scope {
  /** The values of the options above. */
  readonly values: unknown;
  /** The same on a line that is still being typed. */
  readonly soFar: unknown;
  readonly app: unknown;
}

export interface Outermost<App> {
  readonly values: Empty;
  readonly soFar: Empty;
  readonly app: App;
}

/** `Made` is what the command's `setup` returns. An interface, so that only what is used is worked out. */
export interface Below<Above extends Scope, Options, Made> {
  readonly values: Inherited<Above["values"], Options>;
  readonly soFar: Merge<Above["soFar"], OptionsSoFar<Options>>;
  readonly app: AppAfter<Above["app"], Made>;
}

/** A `setup` that returns nothing leaves the `app` as it was. */
export type AppAfter<App, Made> =
  // biome-ignore lint/suspicious/noConfusingVoidType: it is what a function with no `return` gives
  [Awaited<Made>] extends [void] ? (0 extends 1 & Made ? Made : App) : Awaited<Made>;

/** What the `setup` of a subcommand that is written in place returns. */
export type MadeBy<Command> = "setup" extends keyof Command
  ? unknown extends Command["setup"]
    ? Uninferred<Command["setup"], "for its type, write the command that has this setup with defineCommand">
    : Command["setup"] extends (context: never) => infer Made
      ? Made
      : unknown
  : unknown extends Command
    ? unknown
    : undefined;

/** A command that `defineCommand` has typed. `App` is what it hands down, and `Needed` the `app` that it inherits. */
export interface DefinedCommand<Shape, V, Above = unknown, App = unknown, Needed = unknown>
  extends CommandSettings {
  /** For inference only; absent at run time. */
  readonly "~types"?: {
    readonly shape: Shape;
    readonly values: V;
    readonly inherited: Above;
    readonly app: App;
    readonly needed: Needed;
  };
}

/** The scope that `inherits` promises: that of a map of options, or the one below a command. */
export type Promised<Owner> =
  Owner extends DefinedCommand<infer Shape, unknown, infer Above, infer App>
    ? "~types" extends keyof Owner
      ? Below<{ values: Above; soFar: Partial<Above>; app: App }, OptionsOf<Shape>, undefined>
      : Below<Outermost<unknown>, Owner, undefined>
    : Below<Outermost<unknown>, Owner, undefined>;

/** A sentence for each thing that a command, or one below it, inherits and would get with another type. */
export type Mismatches<Command, Above extends Scope> =
  | ("~types" extends keyof Command ? OwnMismatches<NonNullable<Command["~types"]>, Above> : never)
  | MismatchesOf<
      CommandsOf<ShapeOf<Command>>,
      Below<Above, OptionsOf<ShapeOf<Command>>, MadeBy<ShapeOf<Command>>>
    >;

type MismatchesOf<Commands, Above extends Scope, Name = keyof Commands> = string extends Name
  ? never
  : Name extends keyof Commands
    ? Mismatches<NonNullable<Commands[Name]>, Above>
    : never;

type OwnMismatches<Types, Above extends Scope> =
  | WrongOptions<Field<Types, "inherited">, Above["values"]>
  // A group does not know the `app` above it; `defineCli` does.
  | (unknown extends Above["app"]
      ? never
      : [Above["app"]] extends [Field<Types, "needed">]
        ? never
        : "it inherits an app, and the setup above makes another or none");

type WrongOptions<Expected, Actual, Key = keyof Expected> = Key extends keyof Expected & keyof Actual & string
  ? [Actual[Key]] extends [Expected[Key]]
    ? never
    : `it inherits the option '${Key}', which has another type in the commands above`
  : never;
