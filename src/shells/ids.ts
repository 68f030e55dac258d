/** The numeric ids that scripts use in place of names. */
import { completableArgs } from "../complete/operands.js";
import type { Command, Parameter } from "../model/model.js";

const indexes = new WeakMap<Command, ReadonlyMap<Parameter, number>>();

/** Everything of this command's own that can take a value. */
export function parametersOf(command: Command): Parameter[] {
  return [...command.options, ...command.builtinOptions, ...completableArgs(command)];
}

/** `LEVEL_INDEX`, which is unique on any one line. The level, 1 for the root, tells a walker whose table to ask. */
export function parameterId(parameter: Parameter): string {
  const { owner } = parameter;
  const known = indexes.get(owner) ?? new Map(parametersOf(owner).map((each, index) => [each, index]));
  indexes.set(owner, known);
  return `${owner.lineage.length}_${known.get(parameter)}`;
}

/** Digits that stand for a text, so that different programs and versions never share a function's name. */
export function numberFor(text: string): string {
  // Two rounds of FNV-1a, with different multipliers.
  let [high, low] = [0x811c9dc5, 0x811c9dc5];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    high = Math.imul(high ^ code, 0x01000193);
    low = Math.imul(low ^ code, 0x5bd1e995);
  }
  return String((high >>> 0) * 256 + (low >>> 24));
}
