/** What a line has used up or ruled out, so that Tab leaves it out. */
import type { Command, Option, Parameter } from "../model/model.js";
import { conflictsOf } from "../model/rules.js";
import { lastDefault } from "../model/traversal.js";
import type { Occurrence, Scanner } from "../parse/scanner.js";
import { readBoolean } from "../text/literals.js";
import { operandsOf } from "./operands.js";

/** How many uses make an option drop out. */
export function useLimit({ type, repeat, schema }: Option): number {
  if (type === "count") return Number(schema.max ?? Infinity);
  return repeat === "collect" ? Infinity : 1;
}

/** The pairs that exclude each other after this command's name, whether or not its default command follows. */
export function conflictsAt(command: Command): (readonly [Parameter, Parameter])[] {
  return lastDefault(command).lineage.flatMap(conflictsOf);
}

/** Whether this spelling can turn the option off: a negation by itself, and a switch by a word such as `false`. */
export function switchesOff({ list, constant, isSwitch }: Option, isNegation: boolean): boolean {
  return !list && constant !== false && (isNegation || isSwitch);
}

export function excludedBy(scanner: Scanner): Set<Parameter> {
  const excluded = new Set<Parameter>();
  const on = new Set<Parameter>(operandsOf(scanner).map(([arg]) => arg));
  const uses = new Map<Option, number>();
  for (const occurrence of scanner.occurrences) {
    const { option } = occurrence;
    const count = (uses.get(option) ?? 0) + 1;
    uses.set(option, count);
    if (count >= useLimit(option)) excluded.add(option);
    if (turnsOff(occurrence)) on.delete(option);
    else on.add(option);
  }
  for (const [a, b] of conflictsAt(scanner.command)) {
    if (on.has(a)) excluded.add(b);
    if (on.has(b)) excluded.add(a);
  }
  return excluded;
}

function turnsOff({ option, spelling, values }: Occurrence): boolean {
  const isNegation = option.negations.includes(spelling);
  return (
    switchesOff(option, isNegation) && (isNegation || values.some(({ text }) => readBoolean(text) === false))
  );
}
