/** Works out the Model's options and operands. */
import { isList, longName, optionNargs, valueRange } from "../schema/arity.js";
import type { ArgSchema, OptionSchema } from "../schema/parameter-types.js";
import { printable } from "../text/printable.js";
import type { Arg, Command, Option } from "./model.js";

/** The key, on an option from commander, of how many passes after its command's it is read. */
export const PASSES_LATER = Symbol.for("argloom.passesLater");

export function createOption(
  owner: Command,
  key: string,
  schema: OptionSchema,
  builtin?: Option["builtin"],
): Option {
  const [minValues, maxValues] = valueRange(optionNargs(schema));
  const { type = "string", aliases = [], delimiter } = schema;
  const long = longName(key, schema);
  const short = schema.short === undefined ? undefined : `-${schema.short}`;
  return {
    kind: "option",
    key,
    owner,
    schema,
    label: long ?? short ?? aliases[0] ?? key,
    type,
    minValues,
    maxValues,
    list: isList(schema),
    required: schema.required === true,
    long,
    short,
    negation: schema.negatable ? `--no-${long?.slice(2)}` : undefined,
    aliases,
    repeat: schema.repeat ?? (maxValues === Infinity || delimiter !== undefined ? "collect" : "last"),
    builtin,
    pass: owner.path.length + (Reflect.get(schema, PASSES_LATER) ?? 0),
  };
}

export function createArg(owner: Command, schema: ArgSchema): Arg {
  const [minValues, maxValues] = valueRange(schema.nargs ?? 1);
  return {
    kind: "arg",
    key: schema.name,
    owner,
    schema,
    label: `<${printable(schema.metavar ?? schema.name)}>`,
    type: schema.type ?? "string",
    minValues,
    maxValues,
    list: isList(schema),
    required: minValues > 0 && schema.default === undefined && schema.required !== false,
  };
}

/** Every way to write an option, with dashes. */
export function spellingsOf({ long, short, aliases, negation }: Option): string[] {
  return [long, short, ...aliases, negation].filter((spelling) => spelling !== undefined);
}
