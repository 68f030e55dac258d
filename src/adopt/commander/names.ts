/** commander takes names that a schema does not: ones that repeat, and ones that cannot be typed as a word. */
import type { Option } from "commander";
import { OPTION_KEYS } from "../../schema/keys.js";
import { Report } from "../../schema/problems.js";
import type { Shape } from "../../schema/shapes.js";

export function passes(check: Shape, value: unknown): boolean {
  const report = new Report();
  check(value, report);
  return report.problems.length === 0;
}

export function flagsOf({ long, short }: Option): string[] {
  return [long, short].filter((flag): flag is string => passes(OPTION_KEYS.aliases, [flag]));
}

/** Adds `wish` to `keys`, with a number if it is already there. */
export function claimKey(keys: Set<string>, wish: string): string {
  let key = wish;
  for (let number = 2; keys.has(key); number++) key = `${wish}${number}`;
  keys.add(key);
  return key;
}
