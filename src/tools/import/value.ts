/** Puts together what a row's placeholder and its help say about a value, keeping only what the schema allows. */

import { isList } from "../../schema/arity.js";
import type { OptionSchema } from "../../schema/parameter-types.js";
import { Report } from "../../schema/problems.js";
import { checkOption } from "../../schema/validate-parameter.js";
import type { Scalar } from "../../schema/value-types.js";
import { isNumeric } from "../../schema/value-types.js";
import { readBoolean } from "../../text/literals.js";
import { type Help, isQuoted, readList, unquoted } from "./notes.js";
import { unique } from "./placeholder.js";
import { valuesListedIn } from "./value-list.js";

export const VALUE_NOTES = ["default", "choices", "env", "type", "required", "deprecated"] as const;

/** How frameworks print the lack of a default. */
const NO_DEFAULT = /^(?:|""|''|\[\]|\{\}|None|\(none\)|null|undefined)$/;

export function takesValue({ type }: OptionSchema): boolean {
  return type !== "boolean" && type !== "count";
}

export function withHelp(bare: OptionSchema, text: Help): OptionSchema {
  const { help, description, notes } = text;
  const deprecated = notes.deprecated === undefined ? undefined : notes.deprecated || true;
  const described = { ...bare, help, description, env: notes.env, deprecated };
  const schema = takesValue(bare) ? withChoices(described, text) : described;
  const preset = notes.preset === undefined ? {} : { const: typed(schema, unquoted(notes.preset)) };
  return withDefault(ifValid(schema, preset) ?? schema, notes.default);
}

/** A framework's list is enforced. One in a sentence may leave values out, so it is only offered. */
function withChoices(schema: OptionSchema, { notes, values, help, description }: Help): OptionSchema {
  const listed = [...unique(readList(notes.choices ?? "")).map((value) => ({ value, help: "" })), ...values];
  if (listed.length > 0) {
    const choices = listed.map(({ value, help }) => {
      return help ? { value: typed(schema, value), help } : typed(schema, value);
    });
    return ifValid(schema, { choices, complete: undefined }) ?? schema;
  }
  if (schema.type || schema.choices || schema.complete) return schema;
  return { ...schema, complete: valuesListedIn(`${help}. ${description?.split("\n\n", 1)[0] ?? ""}`) };
}

/** A default that is no value, such as "the current branch", becomes a label. */
function withDefault(schema: OptionSchema, shown: string | undefined): OptionSchema {
  if (shown === undefined || NO_DEFAULT.test(shown)) return schema;
  if (schema.env === undefined && /^\$[A-Z_][A-Z\d_]*$/.test(shown))
    return { ...schema, env: shown.slice(1) };
  const value = isList(schema)
    ? readList(shown).map((item) => typed(schema, item))
    : typed(schema, unquoted(shown));
  if (value === false || (value === 0 && schema.type === "count")) return schema;
  const literal = isQuoted(shown) || /^\[.*\]$|^[^\s(<$]\S*$/.test(shown);
  return (literal ? ifValid(schema, { default: value }) : undefined) ?? { ...schema, defaultLabel: shown };
}

/** The text as a value of the schema's type, where it is one. */
function typed({ type = "string" }: OptionSchema, text: string): Scalar {
  if (type === "boolean") return readBoolean(text) ?? text;
  return isNumeric(type) && /^-?\d{1,15}(?:\.\d+)?$/.test(text) ? Number(text) : text;
}

/** The schema with more keys, if the validator takes them. */
export function ifValid(schema: OptionSchema, keys: OptionSchema): OptionSchema | undefined {
  const report = new Report();
  const merged = { ...schema, ...keys };
  checkOption(merged, report);
  return report.problems.length === 0 ? merged : undefined;
}
