/** The rules between values: what is required, what conflicts and what depends on what. */
import type { Option, Parameter } from "../model/model.js";
import { listed } from "../text/printable.js";
import { AFTER_LINE, type Findings } from "./findings.js";
import type { Given, ValueCollector } from "./values.js";

/** `operandsKnown` is false after an unknown command, whose operands would only add noise. */
export function checkRules(collector: ValueCollector, findings: Findings, operandsKnown: boolean): void {
  const { command, layout, given } = collector;
  const conflicts = new Conflicts(findings);
  for (const [parameter, use] of given) {
    if (parameter.kind === "option") checkOption(parameter, use, given, conflicts, findings);
  }
  for (const parameter of layout.unsettled) {
    if (!parameter.required || given.has(parameter)) continue;
    if (parameter.kind === "arg" && (parameter.owner !== command || !operandsKnown)) continue;
    const { env } = parameter.schema;
    const what = `${parameter.kind === "arg" ? "operand" : "option"} ${parameter.label}`;
    findings.error(
      AFTER_LINE,
      "missing-required",
      `missing required ${what}${env ? ` (or set ${env})` : ""}`,
    );
  }
  for (const { oneOf } of layout.commands) {
    for (const options of oneOf) {
      const [first, ...others] = options.flatMap((option) => given.get(option) ?? []);
      if (first === undefined) {
        const labels = options.map(({ label }) => label);
        findings.error(AFTER_LINE, "missing-required", `one of ${listed(labels)} is required`);
      } else for (const other of others) conflicts.report(first, other);
    }
  }
}

function checkOption(
  { owner, schema, type }: Option,
  use: Given,
  given: ReadonlyMap<Parameter | undefined, Given>,
  conflicts: Conflicts,
  findings: Findings,
): void {
  if (schema.conflicts !== undefined) {
    for (const key of schema.conflicts) {
      const other = given.get(owner.findOption(key));
      if (other !== undefined) conflicts.report(use, other);
    }
  }
  if (schema.requires !== undefined) {
    for (const key of schema.requires) {
      const other = owner.findOption(key);
      if (!given.has(other))
        findings.error(use.index, "missing-dependency", `${use.place} needs ${other?.label}`);
    }
  }
  if (type === "count" && use.index !== AFTER_LINE && use.times < (schema.min ?? 0)) {
    findings.error(use.index, "invalid-value", `${use.place} must be given at least ${schema.min} times`);
  }
}

/** Reports each pair once, although both options, and a `oneOf` too, may declare it. */
class Conflicts {
  readonly #reported: (readonly Given[])[] = [];

  constructor(private readonly findings: Findings) {}

  report(a: Given, b: Given): void {
    if (a === b || this.#reported.some((pair) => pair.includes(a) && pair.includes(b))) return;
    this.#reported.push([a, b]);
    const [earlier, later] = a.index <= b.index ? [a, b] : [b, a];
    this.findings.error(later.index, "conflict", `${later.place} cannot be used with ${earlier.place}`);
  }
}
