/** What follows from the keys of an option or operand: its long name, and how many values it takes. */
import type { OptionSchema, ValueSchema } from "./parameter-types.js";

export function optionNargs({ nargs, type }: OptionSchema): NonNullable<ValueSchema["nargs"]> {
  return nargs ?? (type === "boolean" || type === "count" ? 0 : 1);
}

/** The fewest and the most words that one occurrence takes. */
export function valueRange(nargs: NonNullable<ValueSchema["nargs"]>): readonly [min: number, max: number] {
  if (typeof nargs === "number") return [nargs, nargs];
  return [nargs === "+" ? 1 : 0, nargs === "?" ? 1 : Infinity];
}

export function isList({ nargs = 1, delimiter, repeat }: OptionSchema): boolean {
  return delimiter !== undefined || repeat === "collect" || (nargs !== "?" && nargs !== 0 && nargs !== 1);
}

export function longName(key: string, { long = key }: OptionSchema): string | undefined {
  return long === false ? undefined : `--${long}`;
}
