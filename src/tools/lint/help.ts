/** What users would see with no word of explanation. */

import type { Diagnostic } from "../../data/diagnostics.js";
import type { Command } from "../../model/model.js";
import { commandPath, parameterPath } from "../../model/traversal.js";
import { warning } from "./warning.js";

export function missingHelp(command: Command): Diagnostic[] {
  if (command.lineage.some(({ schema }) => schema.hidden)) return [];
  const warnings = [...command.options, ...command.args]
    .filter(({ schema }) => !schema.hidden && !schema.help?.trim())
    .map((parameter) =>
      warning("missing-help", parameterPath(parameter), `${parameter.label} has no 'help'`),
    );
  if (command.schema.summary?.trim()) return warnings;
  return [warning("missing-help", commandPath(command), `${command.name} has no 'summary'`), ...warnings];
}
