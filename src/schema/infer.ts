/** From a schema's literal type to the types of its values. */

import type { StandardSchema } from "./parameter-types.js";
import type { Parsed, Values } from "./results.js";
import type { TypedAs, ValueType } from "./value-types.js";

/** Makes hovers show one plain object. */
type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** Plain `{}`. Any other spelling keeps this name, which an author's declaration files could not import. */
export type Empty = NonNullable<unknown>;

/** The type of one key, or `Absent` if the schema leaves the key out. */
type Field<T, Key extends string, Absent = undefined> = Key extends keyof T ? T[Key] : Absent;

type TypeOf<Name> = TypedAs[Name extends ValueType ? Name : "string"];

// Keys are read with `Field`, never `extends { key: ... }`: TypeScript 5 holds an inferred literal's other
// keys against it as excess properties.
type ChoiceValue<Choice> = Choice extends object ? Field<Choice, "value"> : Choice;

type ParseOutput<Parse> = Parse extends StandardSchema
  ? NonNullable<Parse["~standard"]["types"]>["output"]
  : Parse extends (text: string) => infer Output
    ? Output
    : unknown;

/** A boolean that is absent or stands alone has no text for `parse` to read. */
type Unparsed<S> = Field<S, "type"> extends "boolean" ? boolean : never;

/** One value, before lists and absence. */
type Item<S> = "parse" extends keyof S
  ? ParseOutput<S["parse"]> | Unparsed<S>
  : Field<S, "type"> extends "int64" | "uint64"
    ? bigint
    : Field<S, "choices"> extends readonly (infer Choice)[]
      ? ChoiceValue<Choice>
      : TypeOf<Field<S, "type">>;

type IsList<S> = [Field<S, "nargs">, Field<S, "delimiter">, Field<S, "repeat">] extends [
  0 | 1 | "?" | undefined,
  undefined,
  "last" | "error" | undefined,
]
  ? false
  : true;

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
    ? unknown
    : IsList<S> extends true
      ? Item<S>[]
      : true extends Present | HasDefault<S>
        ? Item<S>
        : Item<S> | undefined;

/** Text goes through `parse`, and a number will do for a `bigint`. */
type DeclaredItem<S> = "parse" extends keyof S
  ? Item<S> | string
  : Item<S> extends bigint
    ? bigint | number
    : Item<S>;

/** What `default` may be. */
export type DefaultOf<S> =
  IsOpaque<S> extends true ? unknown : IsList<S> extends true ? readonly DeclaredItem<S>[] : DeclaredItem<S>;

type OptionValue<S> = Value<S, Field<S, "required"> extends true ? true : false>;

type ArgValue<S> = Value<
  S,
  Field<S, "nargs"> extends "?" ? false : Field<S, "required", true> extends true ? true : false
>;

type OptionValues<Options> = {
  -readonly [Key in keyof Options]: OptionValue<Exclude<Options[Key], undefined>>;
};

type ArgValues<Args> = Args extends readonly (infer Arg)[]
  ? { [Each in Arg as Field<Each, "name"> & string]: ArgValue<Each> }
  : Empty;

/** The nearer command's key wins. */
export type Merge<Far, Near> = Flat<{ [Key in keyof Far as Exclude<Key, keyof Near>]: Far[Key] } & Near>;

/** What a command hands down. Its operands are not among it: a subcommand's name takes their place. */
export type Inherited<Above, Options> = Merge<Above, OptionValues<Options>>;

export type CommandValues<Above, Options, Args> = Merge<Inherited<Above, Options>, ArgValues<Args>>;

export type OptionsOf<Command> = NonNullable<Field<Command, "options", Empty>>;
export type ArgsOf<Command> = NonNullable<Field<Command, "args", []>>;
export type CommandsOf<Command> = NonNullable<Field<Command, "commands", Empty>>;

export type ValuesOf<Command, Above = Empty> = CommandValues<Above, OptionsOf<Command>, ArgsOf<Command>>;

/** One result type for each command that a line can end at. */
export type ResultOf<
  Command,
  Above = Empty,
  Path extends string = "",
> = string extends keyof CommandsOf<Command>
  ? Parsed<Merge<Values, Inherited<Above, OptionsOf<Command>>>>
  :
      | (Field<Command, "requireCommand"> extends true ? never : Parsed<ValuesOf<Command, Above>, Path>)
      | SubcommandResults<
          CommandsOf<Command>,
          Inherited<Above, OptionsOf<Command>>,
          Path extends "" ? "" : `${Path} `
        >;

type ShapeOf<Command> = "~types" extends keyof Command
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
