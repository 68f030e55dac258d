/** From a word to a value of a parameter's type. */
import type { Parameter } from "../model/model.js";
import type { Scalar, StandardSchema, ValueType } from "../schema/parameter-types.js";
import {
  expectedKind,
  expectedValue,
  firstCharacter,
  isInteger,
  isNumeric,
  normalize,
} from "../schema/value-types.js";
import { DECIMAL, INTEGER, readBoolean } from "../text/literals.js";
import { printable } from "../text/printable.js";

/** Why a word is no value. It is returned, not thrown: Tab tries many. */
export class Rejection {
  constructor(readonly reason: string) {}
}

/** Reads the type and holds it to the choices and bounds. It runs none of the author's code. */
export function readValue({ type, schema }: Parameter, text: string): Scalar | Rejection {
  const value = readScalar(type, schema.truncate ? firstCharacter(text) : text);
  const expected = value === undefined ? expectedKind(type, value) : expectedValue(type, schema, value);
  return expected === undefined ? normalize(type, value as Scalar) : new Rejection(`expected ${expected}`);
}

/** `readValue`, then the author's `parse`. */
export function convert(parameter: Parameter, text: string): unknown {
  const value = readValue(parameter, text);
  const { parse } = parameter.schema;
  if (parse === undefined || value instanceof Rejection) return value;
  try {
    // Some Standard Schemas are functions too.
    return "~standard" in parse ? validate(parse, value) : parse(typeof value === "string" ? value : text);
  } catch (error) {
    return new Rejection(printable(error instanceof Error ? error.message : String(error)));
  }
}

function validate(schema: StandardSchema, value: Scalar): unknown {
  const result = schema["~standard"].validate(value);
  if (result instanceof Promise) {
    result.catch(() => {});
    return new Rejection("its schema is asynchronous, and parsing is not");
  }
  if (result.issues === undefined) return result.value;
  return new Rejection(printable(result.issues.map(({ message }) => message).join("; ")));
}

function readScalar(type: ValueType, text: string): Scalar | undefined {
  if (type === "boolean") return readBoolean(text);
  if (type === "char") return expectedKind(type, text) === undefined ? text : undefined;
  if (!isNumeric(type)) return text;
  if (!isInteger(type) && DECIMAL.test(text)) return Number(text);
  if (!INTEGER.test(text)) return undefined;
  // A bigint keeps the range check exact. `BigInt` takes no sign before `0x`.
  const magnitude = BigInt(text[0] === "-" || text[0] === "+" ? text.slice(1) : text);
  return text[0] === "-" ? -magnitude : magnitude;
}
