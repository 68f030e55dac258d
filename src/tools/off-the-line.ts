/** Where a value can come from besides the line. Lint and diff both allow for it. */
import type { Command, Parameter } from "../model/model.js";
import type { CliSchema } from "../schema/types.js";

export function programOf(command: Command): CliSchema {
  return command.lineage[0]?.schema as CliSchema;
}

export function isSetting({ kind, owner }: Parameter): boolean {
  return kind === "option" && programOf(owner).config !== undefined;
}

/** Whether a variable or a settings file can give it. */
export function isSetOffTheLine(parameter: Parameter): boolean {
  return parameter.variables.length > 0 || isSetting(parameter);
}
