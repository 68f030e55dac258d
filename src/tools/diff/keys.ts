/** Runs a table that says how each key of the schema is compared. A key that its table lacks is a compile error. */
import type { Command, Parameter } from "../../model/model.js";
import { listed } from "../../text/printable.js";
import { compatible, type Judgement, type Successors, same } from "./change.js";

/** `false` is no change. */
export type Comparison<Part> = (
  before: Part,
  after: Part,
  successors: Successors,
) => Judgement | false | readonly (Judgement | false)[];

/**
 * Keys that work together share a comparison, which runs once. `docs` has no bearing on what a line parses to.
 * `apart` is compared where the Model holds it: an option's rules with its command, and a command's parts one by one.
 */
export type Comparisons<Schema, Part> = {
  readonly [Key in keyof Schema]-?: Comparison<Part> | "docs" | "apart" | "ignored";
};

export function compareKeys<Part extends Command | Parameter>(
  table: Comparisons<Record<string, unknown>, Part>,
  before: Part,
  after: Part,
  successors: Successors,
): Judgement[] {
  const judgements = [...new Set(Object.values(table))]
    .flatMap((compare) => (typeof compare === "function" ? compare(before, after, successors) : []))
    .filter((judgement) => judgement !== false);
  // `hidden: false` says no more than leaving the key out.
  const read = ({ schema }: Part, key: string): unknown => Reflect.get(schema, key) || undefined;
  const reworded = Object.keys(table).filter(
    (key) =>
      (table[key] === "docs" || (key === "deprecated" && read(before, key) && read(after, key))) &&
      !same(read(before, key), read(after, key)),
  );
  if (reworded.length > 0)
    judgements.push({ verdict: "docs", message: `${listed(reworded, "and")} changed` });
  return judgements;
}

export function compareDeprecation(
  before: Command | Parameter,
  after: Command | Parameter,
): Judgement | false {
  const { deprecated } = after.schema;
  if (!before.schema.deprecated === !deprecated) return false;
  return compatible(deprecated ? "now deprecated" : "no longer deprecated");
}
