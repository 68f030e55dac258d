/** Compares the rules between options: `conflicts`, `requires` and `oneOf`. */

import type { Command, Parameter } from "../../model/model.js";
import { conflictsOf } from "../../model/rules.js";
import { listed } from "../../text/printable.js";
import { breaking, compatible, type Finding } from "./change.js";
import type { Successors } from "./options.js";

interface Rule {
  readonly kind: "conflicts" | "requires" | "oneOf";
  readonly options: readonly Parameter[];
}

export function compareRules(before: Command, after: Command, successors: Successors): Finding[] {
  // From here on, the old rules speak of the new options.
  const carried = (options: readonly Parameter[]): Parameter[] =>
    options.map((each) => (each.kind === "option" && successors.get(each)) || each);
  const oldRules = (command: Command): Rule[] =>
    rulesOf(command).map(({ kind, options }) => ({ kind, options: carried(options) }));
  const past: Past = {
    existed: new Set(successors.values()),
    apart: new Set(
      before.lineage
        .flatMap(conflictsOf)
        .map((pair) => identity({ kind: "conflicts", options: carried(pair) })),
    ),
    needed: before.lineage
      .flatMap(({ options, rules }) => [
        ...rules.flatMap(({ kind, parameters }) => (kind === "oneOf" ? [parameters] : [])),
        ...options.flatMap((each) => (each.required ? [[each]] : [])),
      ])
      .map(carried),
  };
  // An option that moved up comes under the rules of the commands above.
  const own = new Set(carried(before.options));
  const above = (after.parent?.lineage ?? []).flatMap(rulesOf);
  const current = [
    ...above.filter(({ options }) => options.some((each) => own.has(each))),
    ...rulesOf(after),
  ];
  return [
    ...missingFrom(before.lineage.flatMap(oldRules), current).map((rule) =>
      (breaks(rule, past) ? breaking : compatible)(`rule added: ${inWords(rule)}`),
    ),
    ...missingFrom([...above, ...current], oldRules(before)).map((rule) =>
      compatible(`rule removed: ${inWords(rule)}`),
    ),
  ];
}

function rulesOf({ rules }: Command): Rule[] {
  return rules.map(({ kind, parameters }) => ({ kind, options: parameters }));
}

/** Each rule once, although both sides may declare a conflict. */
function missingFrom(known: readonly Rule[], rules: readonly Rule[]): Rule[] {
  const seen = new Set(known.map(identity));
  return rules.filter((rule) => !seen.has(identity(rule)) && seen.add(identity(rule)));
}

function identity({ kind, options }: Rule): string {
  const ids = options.map(({ owner, key }) => JSON.stringify([owner.path.length, key]));
  return kind + (kind === "requires" ? ids : ids.sort()).join();
}

/** What was true of every line that worked. */
interface Past {
  /** The options that it could give. */
  readonly existed: ReadonlySet<Parameter>;
  /** The conflicts that it kept to. */
  readonly apart: ReadonlySet<string>;
  /** It gave one of each of these lists. */
  readonly needed: readonly (readonly Parameter[])[];
}

function breaks({ kind, options }: Rule, { existed, apart, needed }: Past): boolean {
  const gaveOneOf = (wanted: readonly Parameter[]): boolean =>
    needed.some((list) => list.every((option) => wanted.includes(option)));
  const known = options.filter((option) => existed.has(option));
  if (kind === "requires") return known[0] === options[0] && !gaveOneOf(options.slice(1));
  const couldGiveTwo = known.some((a, index) =>
    known
      .slice(index + 1)
      .some((b) => a !== b && !apart.has(identity({ kind: "conflicts", options: [a, b] }))),
  );
  return couldGiveTwo || (kind === "oneOf" && !gaveOneOf(options));
}

function inWords({ kind, options }: Rule): string {
  const labels = options.map(({ label }) => label);
  if (kind === "oneOf") return `exactly one of ${listed(labels)}`;
  return labels.join(kind === "requires" ? " needs " : " conflicts with ");
}
