/** Finds the option or operand that each key of `values` names. */
import type { Argument, Command, Option } from "commander";
import { VALUE_KEYS } from "../../schema/keys.js";
import { Report, SchemaError } from "../../schema/problems.js";
import { among, checkAt, record } from "../../schema/shapes.js";
import { didYouMean } from "../../text/suggest.js";
import { flagsOf } from "./names.js";
import type { Hint } from "./settings.js";
import { argumentsOf } from "./traits.js";

export type Hints = ReadonlyMap<Option | Argument, Hint>;

const hintShape = record({
  type: among(["file", "dir"]),
  extensions: VALUE_KEYS.extensions,
  complete: VALUE_KEYS.complete,
});

/** Throws a `SchemaError` that lists every mistake. */
export function resolveHints(program: Command, values: Readonly<Record<string, Hint>>): Hints {
  const places = new Map(placesIn(program, ""));
  const hints = new Map<Option | Argument, Hint>();
  const report = new Report();
  for (const [place, hint] of Object.entries(values)) {
    checkAt(place, hintShape, hint, report);
    const target = places.get(place);
    if (target !== undefined) hints.set(target, hint);
    else
      report.add(
        "unknown-reference",
        `no operand, and no option that takes a value, is here${didYouMean(place, places.keys())}`,
        [place],
      );
  }
  report.nest(0, "values");
  if (report.problems.length > 0) throw new SchemaError(report.problems);
  return hints;
}

function* placesIn(command: Command, path: string): Generator<[string, Option | Argument]> {
  for (const option of command.options) {
    if (option.required || option.optional) for (const flag of flagsOf(option)) yield [path + flag, option];
  }
  for (const argument of argumentsOf(command)) yield [`${path}<${argument.name()}>`, argument];
  for (const child of command.commands) yield* placesIn(child, `${path}${child.name()} `);
}
