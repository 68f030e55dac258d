/** What users would see with no word of explanation. */
import type { Command } from "../../schema/model.js";
import type { Remark } from "../diagnostics.js";
import { commandPath, parameterPath } from "../walk.js";
import { warning } from "./warning.js";

export function missingHelp(command: Command): Remark[] {
  if (command.lineage.some(({ schema }) => schema.hidden)) return [];
  const warnings = [...command.options, ...command.args]
    .filter(({ schema }) => !schema.hidden && !schema.help?.trim())
    .map((parameter) =>
      warning("missing-help", parameterPath(parameter), `${parameter.label} has no 'help'`),
    );
  if (command.schema.summary?.trim()) return warnings;
  return [warning("missing-help", commandPath(command), `${command.name} has no 'summary'`), ...warnings];
}
