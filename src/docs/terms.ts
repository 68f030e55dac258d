/** How options and operands are written, in a synopsis and at the head of an entry. */
import type { Arg, Option, Parameter } from "../model/model.js";
import { spellingsOf } from "../schema/spellings.js";
import { isInteger, isNumeric } from "../schema/value-types.js";
import { joined, literal, type Phrase, placeholder, text } from "./blocks.js";

/** More values than this are written `<x>{9}`. */
const MOST_VALUES_SPELLED = 4;

export function isShown({ schema }: { readonly schema: { readonly hidden?: boolean | undefined } }): boolean {
  return !schema.hidden;
}

/** `-c, --config <file>` */
export function optionTerm(option: Option): Phrase {
  const { negation } = option;
  const names = spellingsOf(option).filter((name) => name !== negation);
  const ordered = [...names.filter((name) => name[1] !== "-"), ...names.filter((name) => name[1] === "-")];
  const term = [...joined(ordered.map(literal), ", "), ...valueSuffix(option, ordered.at(-1) ?? "")];
  return negation === undefined ? term : [...term, text(", "), literal(negation)];
}

/** `--config <file>` */
export function optionUse(option: Option): Phrase {
  return [literal(option.label), ...valueSuffix(option, option.label)];
}

/** `<target>` or `[<files>...]` */
export function argTerm(arg: Arg): Phrase {
  const phrase = values(arg, arg.schema.metavar ?? arg.key);
  return arg.required ? phrase : optional(phrase);
}

export function optional(phrase: Phrase): Phrase {
  return [text("["), ...phrase, text("]")];
}

function valueSuffix(option: Option, spelling: string): Phrase {
  if (option.maxValues === 0) return [];
  const { attached, metavar = valueName(option) } = option.schema;
  // A letter takes its value as in `-O2`, but after a boolean's the other letters are more options.
  const needsSign = attached && (spelling.length > 2 || option.type === "boolean");
  const phrase = [...(needsSign ? [text("=")] : []), ...values(option, metavar)];
  return [...(attached ? [] : [text(" ")]), ...(option.minValues > 0 ? phrase : optional(phrase))];
}

function values({ maxValues }: Parameter, name: string): Phrase {
  const value = placeholder(name);
  if (maxValues === Infinity) return [value, text("...")];
  if (maxValues > MOST_VALUES_SPELLED) return [value, text(`{${maxValues}}`)];
  return joined(Array(maxValues).fill(value), " ");
}

function valueName({ type, key }: Option): string {
  if (isNumeric(type)) return isInteger(type) ? "n" : "number";
  if (type !== "string") return type;
  // `--region <region>` reads well, and `--no-proxy-for <no-proxy-for>` does not.
  return /^[a-z]{2,12}$/.test(key) ? key : "value";
}
