/** From a schema's literal type to the types of its values. */
import type { StandardSchema } from "./parameter-types.js";
import type { Parsed, Values } from "./results.js";
import type { TypedAs, ValueType } from "./value-types.js";

/** Makes hovers show one plain object. */
type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** Plain `{}`. Any other spelling keeps this name, which an author's declaration files could not import. */
export type Empty = NonNullable<unknown>;

/** The type of one key, or `Absent` if the schema leaves the key out. */
export type Field<T, Key extends string, Absent = undefined> = Key extends keyof T ? T[Key] : Absent;

/**
 * Stands for a type that the compiler settled before it looked inside the function that gives it. Any value
 * may be cast from it, and an error that names it says what to write. `any` stays `unknown`.
 */
export type Uninferred<T, Advice extends string> = 0 extends 1 & T
  ? unknown
  : Flat<{ readonly [Key in Advice]?: never } & { valueOf(): unknown }> | null | undefined;

type UninferredValue<T> = Uninferred<
  T,
  "for its type, annotate its function, as in parse: (text: string) =>"
>;

// Keys are read with `Field`, never `extends { key: ... }`: TypeScript 5 holds an inferred literal's other
// keys against it as excess properties.
type ChoiceValue<Choice> = Choice extends object ? Field<Choice, "value"> : Choice;

export type ParseOutput<Parse> = unknown extends Parse
  ? UninferredValue<Parse>
  : Parse extends StandardSchema
    ? NonNullable<Parse["~standard"]["types"]>["output"]
    : Parse extends (text: string) => infer Output
      ? Output
      : unknown;

/** `parse` reads only text: not a boolean that stands alone, nor a `const` of another type. */
type Unparsed<S> =
  (Field<S, "type"> extends "boolean" ? boolean : never) | Exclude<Field<S, "const">, string | undefined>;

type Typed<S, Type = Field<S, "type">> = TypedAs[Type extends ValueType ? Type : "string"];

/** What one word gives. */
type Read<S> = "parse" extends keyof S
  ? ParseOutput<S["parse"]> | Unparsed<S>
  : "choices" extends keyof S
    ? Typed<S> extends bigint
      ? bigint
      : S["choices"] extends readonly (infer Choice)[]
        ? ChoiceValue<Choice>
        : Typed<S>
    : Typed<S>;

/** One value, before lists and absence. An optional value's option may also stand alone, or be negated. */
type Item<S> =
  "?" extends Field<S, "nargs">
    ? Read<S> | (true & Field<S, "const">) | (true extends Field<S, "negatable"> ? false : never)
    : Read<S>;

type Holder<S> =
  Field<S, "pairs"> extends string
    ? "map"
    : [Field<S, "nargs">, Field<S, "delimiter">, Field<S, "repeat">] extends [
          0 | 1 | "?" | undefined,
          undefined,
          "last" | "error" | undefined,
        ]
      ? "one"
      : "list";

type HasDefault<S> =
  Field<S, "type"> extends "boolean" | "count" ? true : undefined extends Field<S, "default"> ? false : true;

/** A schema put together at run time, or one that the compiler could not infer, may give anything. */
type IsOpaque<S> = unknown extends S
  ? true
  : ValueType extends Field<S, "type">
    ? true
    : number extends Field<S, "nargs">
      ? true
      : false;

type Value<S, Present> =
  IsOpaque<S> extends true
    ? unknown extends S
      ? UninferredValue<S>
      : unknown
    :
        | (null & Field<S, "default">)
        | (Holder<S> extends "one"
            ? true extends Present | HasDefault<S>
              ? Item<S>
              : Item<S> | undefined
            : Holder<S> extends "list"
              ? Item<S>[]
              : Record<string, Item<S>>);

/** Text goes through `parse`, and a number will do for a `bigint`. */
type DeclaredItem<S> = "parse" extends keyof S
  ? unknown extends S["parse"]
    ? unknown
    : Item<S> | string
  : Item<S> extends bigint
    ? bigint | number
    : Item<S>;

/** What `default` may be, besides `null`. */
export type DefaultOf<S> = "default" extends keyof S
  ? IsOpaque<S> extends true
    ? unknown
    : Holder<S> extends "one"
      ? DeclaredItem<S>
      : Holder<S> extends "list"
        ? readonly DeclaredItem<S>[]
        : Readonly<Record<string, DeclaredItem<S>>>
  : unknown;

type OptionValue<S> = Value<S, Field<S, "required"> extends true ? true : false>;

type ArgValue<S> = Value<
  S,
  Field<S, "nargs"> extends "?" ? false : Field<S, "required", true> extends true ? true : false
>;

export type OptionValues<Options> = {
  -readonly [Key in keyof Options]: OptionValue<Exclude<Options[Key], undefined>>;
};

type ArgValues<Args> = Args extends readonly (infer Arg)[]
  ? { [Each in Arg as Field<Each, "name"> & string]: ArgValue<Each> }
  : Empty;

/** On a line that is still being typed, even what is required may be absent. */
export type OptionsSoFar<Options> = {
  readonly [Key in keyof Options]: unknown extends Options[Key]
    ? unknown
    : Value<Exclude<Options[Key], undefined>, false>;
};

export type ArgsSoFar<Args> = Args extends readonly (infer Arg)[]
  ? { readonly [Each in Arg as Field<Each, "name"> & string]: Value<Each, false> }
  : Empty;

/** The nearer command's key wins. */
export type Merge<Far, Near> = Flat<{ [Key in keyof Far as Exclude<Key, keyof Near>]: Far[Key] } & Near>;

/** What a command hands down. Its operands are not among it: a subcommand's name takes their place. */
export type Inherited<Above, Options> = Merge<Above, OptionValues<Options>>;

export type CommandValues<Above, Options, Args> = Merge<Inherited<Above, Options>, ArgValues<Args>>;

export type OptionsOf<Command> = NonNullable<Field<Command, "options", Empty>>;
export type ArgsOf<Command> = NonNullable<Field<Command, "args", []>>;
export type CommandsOf<Command> = NonNullable<Field<Command, "commands", Empty>>;

/** A line cannot end at a command that needs a subcommand, or has a default one. */
type PassesOn<Command> =
  Field<Command, "requireCommand"> extends true
    ? true
    : Field<Command, "defaultCommand"> extends string
      ? true
      : false;

/** One result type for each command that a line can end at. */
export type ResultOf<
  Command,
  Above = Empty,
  Path extends string = "",
> = string extends keyof CommandsOf<Command>
  ? Parsed<Merge<Values, Inherited<Above, OptionsOf<Command>>>>
  :
      | (PassesOn<Command> extends true
          ? never
          : Parsed<CommandValues<Above, OptionsOf<Command>, ArgsOf<Command>>, Path>)
      | SubcommandResults<
          CommandsOf<Command>,
          Inherited<Above, OptionsOf<Command>>,
          Path extends "" ? "" : `${Path} `
        >;

/** What was inferred of a command, whether it is written in place or comes from `defineCommand`. */
export type ShapeOf<Command> = "~types" extends keyof Command
  ? Field<NonNullable<Command["~types"]>, "shape">
  : Command;

type SubcommandResults<
  Commands,
  Above,
  Prefix extends string,
  Name = keyof Commands,
> = Name extends keyof Commands & (string | number)
  ? ResultOf<ShapeOf<NonNullable<Commands[Name]>>, Above, `${Prefix}${Name}`>
  : never;
