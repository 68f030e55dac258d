/** What each `type` holds, and whether a value fits a parameter. Defaults and typed words meet the same rules. */
import { listed, printable } from "../text/printable.js";
import type { Choice, Scalar, ValueSchema, ValueType } from "./parameter-types.js";

type Range = readonly [min: number | bigint, max: number | bigint];

const FLOAT32_MAX = 3.4028235e38;

const RANGES: { readonly [Type in ValueType]?: Range } = {
  count: [0, Number.MAX_SAFE_INTEGER],
  int: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
  int8: [-128, 127],
  int16: [-32_768, 32_767],
  int32: [-2_147_483_648, 2_147_483_647],
  int64: [-(2n ** 63n), 2n ** 63n - 1n],
  uint8: [0, 255],
  uint16: [0, 65_535],
  uint32: [0, 4_294_967_295],
  uint64: [0n, 2n ** 64n - 1n],
  number: [-Number.MAX_VALUE, Number.MAX_VALUE],
  float32: [-FLOAT32_MAX, FLOAT32_MAX],
};

export const VALUE_TYPES = [
  "string",
  "char",
  "boolean",
  "file",
  "dir",
  ...Object.keys(RANGES),
] as ValueType[];

export function isNumeric(type: ValueType): boolean {
  return RANGES[type] !== undefined;
}

export function isInteger(type: ValueType): boolean {
  return isNumeric(type) && type !== "number" && type !== "float32";
}

/** The lowest and highest value allowed, if the type is numeric. */
export function rangeOf(type: ValueType, { min, max }: ValueSchema): Range | undefined {
  const range = RANGES[type];
  return range && [min ?? range[0], max ?? range[1]];
}

/** The value as results hold it: a `bigint` for the 64-bit integers, a `number` for the other numbers. */
export function normalize<Value>(type: ValueType, value: Value): Value | number | bigint {
  if (type === "int64" || type === "uint64") return Number.isInteger(value) ? BigInt(value as number) : value;
  return typeof value === "bigint" && isNumeric(type) ? Number(value) : value;
}

export function choiceValue(choice: Choice): Scalar {
  return typeof choice === "object" ? choice.value : choice;
}

/** What a reader sees as one character, which may be several code points. */
export function firstCharacter(text: string): string {
  if (text.length < 2) return text;
  const [first] = new Intl.Segmenter().segment(text);
  return first?.segment ?? "";
}

/** What a value of this type must be, if `value` is not that. */
export function expectedKind(type: ValueType, value: unknown): string | undefined {
  if (type === "boolean") return typeof value === "boolean" ? undefined : "true or false";
  if (type === "char") {
    return typeof value === "string" && value !== "" && firstCharacter(value) === value
      ? undefined
      : "one character";
  }
  if (!isNumeric(type)) return typeof value === "string" ? undefined : "a string";
  if (typeof value === "bigint") return undefined;
  if (!isInteger(type)) return Number.isFinite(value) ? undefined : "a number";
  if (!Number.isInteger(value)) return "an integer";
  return Number.isSafeInteger(value) ? undefined : "a bigint, as a number this large is not exact";
}

/** What the choices and bounds ask for, if `value`, which is of the right kind, does not meet them. */
export function expectedValue(type: ValueType, schema: ValueSchema, value: Scalar): string | undefined {
  const { choices, min, max } = schema;
  if (choices !== undefined) {
    const wanted = normalize(type, value);
    if (!choices.some((choice) => normalize(type, choiceValue(choice)) === wanted)) {
      return listed(choices.map((choice) => printable(String(choiceValue(choice))) || "''"));
    }
  }
  const range = rangeOf(type, schema);
  if (range === undefined) return undefined;
  const number = value as number | bigint;
  const [lowest, highest] = range;
  if (number >= lowest && number <= highest) return undefined;
  // The bounds of `int` and `number` are noise unless they are what the value broke.
  const wide = type === "int" || type === "number" || type === "count";
  if (wide && number < lowest && max === undefined) return `at least ${lowest}`;
  if (wide && number > highest && min === undefined) return `at most ${highest}`;
  return `${lowest} to ${highest}`;
}
