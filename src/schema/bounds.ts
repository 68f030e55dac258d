/** Whether a value meets a parameter's choices and bounds. Defaults and typed words meet the same rules. */
import { listed, printable } from "../text/printable.js";
import type { Choice, ValueSchema } from "./parameter-types.js";
import { normalize, type Range, type Scalar, VALUE_TYPES, type ValueType } from "./value-types.js";

export function choiceValue(choice: Choice): Scalar {
  return typeof choice === "object" ? choice.value : choice;
}

/** The lowest and highest value allowed, if the type is numeric. */
export function rangeOf(type: ValueType, { min, max }: ValueSchema): Range | undefined {
  const { range } = VALUE_TYPES[type];
  return range && [min ?? range[0], max ?? range[1]];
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
  // A wide type's bounds are noise unless they are what the value broke.
  const { wide } = VALUE_TYPES[type];
  if (wide && number < lowest && max === undefined) return `at least ${lowest}`;
  if (wide && number > highest && min === undefined) return `at most ${highest}`;
  return `${lowest} to ${highest}`;
}
