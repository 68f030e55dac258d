/** What shell code cannot do exactly, and so an embedded parser does not try. */
import { type Diagnostic, errorDiagnostic } from "../../data/diagnostics.js";
import type { Path } from "../../data/path.js";
import type { Model } from "../../model/model.js";
import { commandPath, commandsFrom, parameterPath } from "../../model/traversal.js";
import { isMap } from "../../schema/shapes.js";

const FUNCTION = "an embedded parser cannot call a function";

export function refusalsOf({ schema, root, builtins }: Model): Diagnostic[] {
  const refusals: Diagnostic[] = [];
  const refuse = (isThere: unknown, path: Path, message: string): void => {
    if (isThere) refusals.push(errorDiagnostic("schema", message, { path, isAboutKey: true }));
  };
  refuse(
    schema.config,
    ["config"],
    "an embedded parser cannot read settings files; use 'argloom parse --shell'",
  );
  for (const name of ["complete", "man"] as const) {
    const message = `an embedded parser cannot answer the command '${name}'; set builtins.${name} to false`;
    refuse(builtins[name], isMap(schema.builtins) ? ["builtins", name] : ["builtins"], message);
  }
  for (const command of commandsFrom(root)) {
    for (const key of ["setup", "run"] as const)
      refuse(command.schema[key], [...commandPath(command), key], FUNCTION);
    for (const parameter of [...command.options, ...command.args]) {
      const { parse, complete } = parameter.schema;
      const path = parameterPath(parameter);
      refuse(parse, [...path, "parse"], FUNCTION);
      const completesByFunction = typeof complete === "function" || Object(complete).run;
      refuse(builtins.completion && completesByFunction, [...path, "complete"], FUNCTION);
      for (const key of ["default", "const", "choices", "delimiter", "pairs"]) {
        const message = "a shell's variable cannot hold a zero byte";
        refuse(holdsZeroByte(Reflect.get(parameter.schema, key)), [...path, key], message);
      }
    }
  }
  return refusals;
}

function holdsZeroByte(value: unknown): boolean {
  if (typeof value === "string") return value.includes("\0");
  return typeof value === "object" && value !== null && Object.entries(value).flat().some(holdsZeroByte);
}
