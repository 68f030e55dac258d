/** What the schema says about an option, operand or command, as short phrases: "default: 2". */
import type { Command, Option, Parameter } from "../model/model.js";
import { choiceValue } from "../schema/bounds.js";
import type { ValueSchema } from "../schema/parameter-types.js";
import { joined, literal, type Phrase, type Span, text } from "./blocks.js";
import { parsePhrase } from "./markup.js";
import { isShown } from "./terms.js";

/** Those that do not apply are empty. `withChoices` is false where the choices get a list of their own. */
export function parameterFacts(parameter: Parameter, withChoices: boolean): Phrase[] {
  const { schema } = parameter;
  const { choices = [], delimiter, secret } = schema;
  const option = parameter.kind === "option" ? parameter : undefined;
  return [
    deprecation("deprecated", schema.deprecated),
    option?.required ? [text("required")] : [],
    labelled("choices", withChoices && !secret ? choices.map(choiceValue).flatMap(valueSpans) : []),
    range(schema),
    labelled("separator", delimiter === undefined ? [] : [literal(`"${delimiter}"`)]),
    option?.type === "count" || option?.repeat === "collect" ? [text("repeatable")] : [],
    labelled("without a value", option === undefined ? [] : bareValue(option)),
    labelled("default", defaultOf(parameter)),
    labelled("env", parameter.variables.map(literal)),
    labelled("needs", related(option, "requires")),
    labelled("conflicts with", related(option, "conflicts")),
  ];
}

export function aliasFact(labels: readonly [one: string, many: string], { schema }: Command): Phrase {
  const { aliases = [] } = schema;
  return labelled(labels[aliases.length > 1 ? 1 : 0], aliases.map(literal));
}

export function deprecation(label: string, deprecated: boolean | string | undefined): Phrase {
  if (!deprecated) return [];
  return joined([text(label), deprecated === true ? [] : parsePhrase(deprecated)], ": ");
}

/** A value or a list of them. What `parse` made is left out, unless it has a text that is the same everywhere. */
export function valueSpans(value: unknown): Span[] {
  if (Array.isArray(value)) return value.flatMap(valueSpans);
  const shown: unknown = value instanceof Date || value instanceof URL ? value.toJSON() : value;
  if (!["string", "number", "bigint", "boolean"].includes(typeof shown)) return [];
  const word = String(shown);
  return [literal(/^[^\s,;]+$/.test(word) ? word : `"${word}"`)];
}

export function labelled(label: string, parts: readonly (Span | Phrase)[]): Phrase {
  if (parts.length === 0) return [];
  const phrase = joined(parts, ", ");
  return phrase.length > 0 ? [text(`${label}: `), ...phrase] : [];
}

function range({ min, max }: ValueSchema): Phrase {
  if (min === undefined) return max === undefined ? [] : [text(`at most ${max}`)];
  return [text(max === undefined ? `at least ${min}` : `${min} to ${max}`)];
}

function defaultOf({ type, schema }: Parameter): readonly (Span | Phrase)[] {
  if (schema.defaultLabel !== undefined) return [parsePhrase(schema.defaultLabel)];
  const goesWithoutSaying = schema.default === false || (type === "count" && schema.default === 0);
  return schema.secret || goesWithoutSaying ? [] : valueSpans(schema.default);
}

function bareValue({ maxValues, schema }: Option): Span[] {
  return maxValues === 0 || schema.secret || schema.const === "" ? [] : valueSpans(schema.const);
}

function related(option: Option | undefined, relation: "requires" | "conflicts"): Span[] {
  if (option?.schema[relation] === undefined) return [];
  return option.schema[relation]
    .flatMap((key) => option.owner.findOption(key) ?? [])
    .filter(isShown)
    .map(({ label }) => literal(label));
}
