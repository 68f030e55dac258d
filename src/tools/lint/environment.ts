/** Options that `envPrefix` gives a variable which another reads too. */

import type { Diagnostic } from "../../data/diagnostics.js";
import type { Command, Parameter } from "../../model/model.js";
import { commandLine, parameterPath } from "../../model/traversal.js";
import { warning } from "./warning.js";

export function sharedEnvironment(commands: readonly Command[]): Diagnostic[] {
  const readers = new Map<string, Parameter>();
  const parameters = commands.flatMap(({ options, args }) => [...options, ...args]);
  const prefixed = parameters.filter(({ schema }) => schema.env === undefined);
  // Two that both name a variable share it on purpose, and so does one that names its namesake's.
  return [...prefixed, ...parameters.filter(({ schema }) => schema.env !== undefined)].flatMap((parameter) =>
    parameter.variables.flatMap((variable) => {
      const isPrefixed = parameter.schema.env === undefined;
      const first = readers.get(variable);
      if (first === undefined && isPrefixed) readers.set(variable, parameter);
      if (first === undefined || (!isPrefixed && first.key === parameter.key)) return [];
      const other = `${commandLine(first.owner)} ${first.label}`;
      const message = `${parameter.label} reads ${variable}, which 'envPrefix' also gives to ${other}; set its 'env'`;
      return warning("shared-env", parameterPath(parameter), message);
    }),
  );
}
