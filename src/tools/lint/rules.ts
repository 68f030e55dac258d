/** Options that the rules between them make an error on every line. */

import type { Diagnostic } from "../../data/diagnostics.js";
import type { Command, Parameter } from "../../model/model.js";
import { conflictsOf } from "../../model/rules.js";
import { parameterPath } from "../../model/traversal.js";
import { warning } from "./warning.js";

export function unusableOptions(command: Command): Diagnostic[] {
  return conflictsOf(command).flatMap(([a, b]) => {
    const [option, other] = needs(a, b) ? [a, b] : [b, a];
    if (!needs(option, other)) return [];
    const message = `${option.label} can never be given here: it conflicts with ${other.label}, and needs it`;
    return warning("unusable-option", parameterPath(option), message);
  });
}

function needs(option: Parameter, other: Parameter): boolean {
  return (
    other.required || option.owner.rules.some(({ when, needed }) => when === option && needed.includes(other))
  );
}
