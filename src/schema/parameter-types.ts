/** Options and operands as authors write them. Spec files hold the same data, less the functions. */

export type ValueType =
  | "string"
  | "char"
  | "boolean"
  | "count"
  | "int"
  | "int8"
  | "int16"
  | "int32"
  | "int64"
  | "uint8"
  | "uint16"
  | "uint32"
  | "uint64"
  | "number"
  | "float32"
  | "file"
  | "dir";

export type Scalar = string | number | bigint | boolean;

/** A value, alone or with a line of help. */
export type Choice = Scalar | { readonly value: Scalar; readonly help?: string | undefined };

/** Suggests values for the word being typed. `values` holds what the line has parsed to so far. */
export type CompleteFunction = (
  word: string,
  values: Readonly<Record<string, unknown>>,
) => readonly Choice[] | PromiseLike<readonly Choice[]>;

/** The part of the Standard Schema interface (zod, valibot and others) that argloom uses. */
export interface StandardSchema<Output = unknown> {
  readonly "~standard": {
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

type StandardResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/** What options and operands have in common. */
export interface ValueSchema {
  /** How the text is read. The default is `string`; the 64-bit integers are `bigint`. */
  readonly type?: ValueType | undefined;
  /** One line, for `-h` and Tab. */
  readonly help?: string | undefined;
  /** Longer text, for `--help` and the manual. */
  readonly description?: string | undefined;
  /** What the docs call the value. */
  readonly metavar?: string | undefined;
  /** Understood, but never documented or offered. */
  readonly hidden?: boolean | undefined;
  /** Warns when used. Text says what to use instead. */
  readonly deprecated?: boolean | string | undefined;
  readonly default?: unknown;
  /** What the docs show in place of the default. */
  readonly defaultLabel?: string | undefined;
  readonly required?: boolean | undefined;
  /** The environment variable to read when the command line gives no value. */
  readonly env?: string | undefined;
  /** The only values accepted. */
  readonly choices?: readonly Choice[] | undefined;
  readonly min?: number | bigint | undefined;
  readonly max?: number | bigint | undefined;
  /** Values per occurrence. */
  readonly nargs?: number | "?" | "*" | "+" | undefined;
  /** Splits each value into a list. */
  readonly delimiter?: string | undefined;
  /** For `char`: keeps the first character of a longer value. */
  readonly truncate?: boolean | undefined;
  /** Keeps the value out of help, errors and the state dump. */
  readonly secret?: boolean | undefined;
  /** For `file`: the endings that Tab offers. */
  readonly extensions?: readonly string[] | undefined;
  /** What Tab suggests. Unlike `choices`, it is not enforced. */
  readonly complete?: readonly Choice[] | { readonly command: string } | CompleteFunction | undefined;
  /** Turns the text into a value. A function rejects it by throwing. */
  readonly parse?: ((text: string) => unknown) | StandardSchema | undefined;
}

export interface OptionSchema extends ValueSchema {
  /** One or several letters, without the dash. */
  readonly short?: string | undefined;
  /** The long name where it is not the key, or `false` for none. */
  readonly long?: string | false | undefined;
  /** More spellings, with their dashes. */
  readonly aliases?: readonly string[] | undefined;
  /** The heading to list it under. */
  readonly group?: string | undefined;
  /** The value when the option comes without one. */
  readonly const?: unknown;
  /** A value counts only in the same word, as in `--color=never`. */
  readonly attached?: boolean | undefined;
  /** What a second occurrence does. */
  readonly repeat?: "last" | "collect" | "error" | undefined;
  /** Also accepts `--no-NAME`. */
  readonly negatable?: boolean | undefined;
  /** Also accepted after a subcommand's name. */
  readonly global?: boolean | undefined;
  /** Keys of options that cannot be given with this one. */
  readonly conflicts?: readonly string[] | undefined;
  /** Keys of options that must be given with this one. */
  readonly requires?: readonly string[] | undefined;
}

export interface ArgSchema extends ValueSchema {
  /** The key of the operand's value. */
  readonly name: string;
}

export type OptionSchemas = { readonly [key: string]: OptionSchema };
