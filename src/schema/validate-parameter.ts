/** Rules between the keys of one option or operand. Each key's own form has been checked. */

import type { Path } from "../data/path.js";
import { isList, optionNargs } from "./arity.js";
import type { ArgSchema, OptionSchema, Scalar, ValueSchema } from "./parameter-types.js";
import type { Report } from "./problems.js";
import { describe } from "./shapes.js";
import { choiceValue, expectedKind, expectedValue, isNumeric } from "./value-types.js";

export function checkOption(option: OptionSchema, report: Report): void {
  const { type = "string" } = option;
  const nargs = optionNargs(option);
  if (type === "count") {
    for (const key of ["const", "repeat", "delimiter", "choices", "parse"] as const) {
      if (option[key] !== undefined) report.add("a count cannot have this key", key);
    }
    if (nargs !== 0) report.add("a count takes no value", "nargs");
  } else if (option.const !== undefined) {
    if (nargs !== 0 && nargs !== "?") report.add("needs nargs 0 or '?'", "const");
  } else if (nargs === 0 && type !== "boolean") {
    report.add("an option with no value needs a 'const' to store, or type 'boolean'", "nargs");
  }
  if (option.attached && nargs !== 1 && nargs !== "?") report.add("needs nargs 1 or '?'", "attached");
  if (option.negatable && type !== "boolean") report.add("only a boolean can be negated", "negatable");
  if (option.long === false) {
    if (option.negatable) report.add("needs a long name", "negatable");
    if (option.short === undefined && !option.aliases?.length) report.add("needs a short name", "long");
  }
  if (checkValueRules(option, report) && option.const !== undefined) {
    checkStored(option, option.const, "const", report);
  }
}

export function checkArg(arg: ArgSchema, report: Report): void {
  if (arg.type === "count") report.add("only an option can be a count", "type");
  if (arg.nargs === 0) report.add("an operand takes at least one value", "nargs");
  if (arg.required && (arg.nargs === "?" || arg.nargs === "*")) {
    report.add(`an operand with nargs '${arg.nargs}' is optional`, "required");
  }
  checkValueRules(arg, report);
}

/** Says whether the type, bounds and choices are sound enough to check a value against. */
function checkValueRules(schema: ValueSchema, report: Report): boolean {
  const { type = "string", min, max, choices } = schema;
  if (schema.truncate && type !== "char") report.add("needs type 'char'", "truncate");
  if (schema.extensions !== undefined && type !== "file") report.add("needs type 'file'", "extensions");
  if (schema.required && schema.default !== undefined) {
    report.add("a value with a default is not required; drop one of the two", "required");
  }
  const before = report.problems.length;
  if (min !== undefined) checkBound(schema, "min", report);
  if (max !== undefined) checkBound(schema, "max", report);
  if (min !== undefined && max !== undefined && min > max) report.add(`is above max (${max})`, "min");
  if (report.problems.length > before) return false;
  if (choices?.length === 0) report.add("needs at least one choice", "choices");
  choices?.forEach((choice, index) => {
    checkValue({ type, min, max }, choiceValue(choice), ["choices", index], report);
  });
  if (report.problems.length > before) return false;
  if (schema.default !== undefined) checkStored(schema, schema.default, "default", report);
  return true;
}

function checkBound(schema: ValueSchema, key: "min" | "max", report: Report): void {
  const { type = "string" } = schema;
  if (isNumeric(type)) checkValue({ type }, schema[key], [key], report);
  else report.add("needs a numeric type", key);
}

function checkStored(schema: ValueSchema, value: unknown, key: "default" | "const", report: Report): void {
  if (isList(schema) && Array.isArray(value)) {
    for (const [index, item] of value.entries()) checkValue(schema, item, [key, index], report);
  } else if (isList(schema) && key === "default") {
    report.add(`expected a list, got ${shown(schema, value)}`, key);
  } else checkValue(schema, value, [key], report);
}

function checkValue(schema: ValueSchema, value: unknown, steps: Path, report: Report): void {
  const { type = "string" } = schema;
  // Only `parse` knows what its results look like. Text is its input, and must be among the choices.
  if (schema.parse !== undefined && !(typeof value === "string" && type === "string")) return;
  const expected = expectedKind(type, value) ?? expectedValue(type, schema, value as Scalar);
  if (expected === undefined) return;
  const hint = type === "string" && typeof value !== "string" ? "; set 'type', or write it in quotes" : "";
  report.add(`expected ${expected}, got ${shown(schema, value)}${hint}`, ...steps);
}

function shown({ secret }: ValueSchema, value: unknown): string {
  return secret ? "something else" : describe(value);
}
