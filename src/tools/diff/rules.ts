/** Compares the rules between values: `conflicts`, `requires` and `oneOf`. */

import type { Command, Parameter, Rule } from "../../model/model.js";
import { listed } from "../../text/printable.js";
import { isSetOffTheLine } from "../off-the-line.js";
import { breaking, compatible, type Judgement, judged, type Successors } from "./change.js";

const KINDS: Record<Rule["kind"], { readonly isOrdered: boolean; inWords(labels: string[]): string }> = {
  conflicts: { isOrdered: false, inWords: (labels) => labels.join(" conflicts with ") },
  requires: { isOrdered: true, inWords: (labels) => labels.join(" needs ") },
  oneOf: { isOrdered: false, inWords: (labels) => `exactly one of ${listed(labels)}` },
};

export function compareRules(before: Command, after: Command, successors: Successors): Judgement[] {
  // From here on, the old rules speak of the new parameters.
  const carry = (parameter: Parameter): Parameter => successors.get(parameter) ?? parameter;
  const oldRules = ({ rules }: Command): Rule[] =>
    rules.map(({ kind, parameters, exclusive, needed, when }) => ({
      kind,
      parameters: parameters.map(carry),
      exclusive: exclusive.map(carry),
      needed: needed.map(carry),
      when: when && carry(when),
    }));
  const former = before.lineage.flatMap(oldRules);
  const required = [...before.lineage.flatMap(({ options }) => options), ...before.args].filter(
    (each) => each.required,
  );
  const past: Past = {
    existed: new Set(successors.values()),
    rules: former,
    needed: [
      ...former.flatMap(({ needed, when }) => (when === undefined && needed.length > 0 ? [needed] : [])),
      ...required.map((each) => [carry(each)]),
    ],
  };
  // An option that moved up comes under the rules of the commands above.
  const own = new Set(before.options.map(carry));
  const above = (after.parent?.lineage ?? []).flatMap(({ rules }) => rules);
  const current = [
    ...above.filter(({ parameters }) => parameters.some((each) => own.has(each))),
    ...after.rules,
  ];
  const all = [...above, ...after.rules];
  return [
    ...missingFrom(former, current).map((rule) =>
      (breaks(rule, past) ? breaking : compatible)(`rule added: ${inWords(rule)}`),
    ),
    ...missingFrom(all, oldRules(before)).map((rule) => {
      // Of two that exclude each other, the one from the farther source was absent.
      const freed = pairsNotApart(rule, past.existed, all).flat().find(isSetOffTheLine);
      const harm = freed && `${freed.label} from a variable or a file no longer gives way`;
      return judged(`rule removed: ${inWords(rule)}`, harm);
    }),
  ];
}

/** Each rule once, although both sides may declare a conflict. */
function missingFrom(known: readonly Rule[], rules: readonly Rule[]): Rule[] {
  const seen = new Set(known.map(identity));
  return rules.filter((rule) => !seen.has(identity(rule)) && seen.add(identity(rule)));
}

function identity({ kind, parameters }: Rule): string {
  const ids = parameters.map(idOf);
  return kind + (KINDS[kind].isOrdered ? ids : ids.sort()).join();
}

function idOf({ owner, key }: Parameter): string {
  return JSON.stringify([owner.path.length, key]);
}

/** What was true of every line that worked. */
interface Past {
  /** The parameters that it could give. */
  readonly existed: ReadonlySet<Parameter>;
  /** It kept to these. */
  readonly rules: readonly Rule[];
  /** It gave one of each of these lists. */
  readonly needed: readonly (readonly Parameter[])[];
}

function breaks(rule: Rule, past: Past): boolean {
  const { needed, when } = rule;
  if (pairsNotApart(rule, past.existed, past.rules).length > 0) return true;
  if (needed.length === 0 || (when !== undefined && !past.existed.has(when))) return false;
  return !past.needed.some((list) => list.every((each) => needed.includes(each)));
}

/** The pairs in both specs that this rule keeps apart, and none of the `others` does. */
function pairsNotApart(
  { exclusive }: Rule,
  existed: ReadonlySet<Parameter>,
  others: readonly Rule[],
): Parameter[][] {
  const known = exclusive.filter((each) => existed.has(each));
  return known.flatMap((a, index) => {
    const apart = new Set(others.flatMap(({ exclusive }) => (exclusive.includes(a) ? exclusive : [])));
    return known.slice(index + 1).flatMap((b) => (a === b || apart.has(b) ? [] : [[a, b]]));
  });
}

function inWords({ kind, parameters }: Rule): string {
  return KINDS[kind].inWords(parameters.map(({ label }) => label));
}
