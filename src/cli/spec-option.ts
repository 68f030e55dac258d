/** The `--spec` option that most subcommands share. */
import { DATA_EXTENSIONS, MODULE_EXTENSIONS, SCRIPT_EXTENSIONS } from "../data/format.js";
import { modelOf } from "../model/cli.js";
import type { Model } from "../model/model.js";
import type { Output } from "../schema/results.js";
import type { Cli } from "../schema/types.js";
import type { LoadedSpec } from "../spec/load.js";

export const SPEC_FILE = {
  type: "file",
  extensions: [...DATA_EXTENSIONS, ...MODULE_EXTENSIONS, ...SCRIPT_EXTENSIONS].map((ending) =>
    ending.slice(1),
  ),
} as const;

export const requiredSpec = {
  ...SPEC_FILE,
  short: "s",
  required: true,
  help: "The spec file, module or script, or - for standard input",
} as const;

export const optionalSpec = { ...requiredSpec, required: false, defaultLabel: "argloom itself" } as const;

/** The program that `--spec` names, or argloom itself. Without `stderr`, the spec's warnings are not shown. */
export async function modelFor(context: {
  cli: Cli<unknown>;
  values: { spec: string | undefined };
  stderr?: Output;
}): Promise<Model> {
  const { spec } = context.values;
  return spec === undefined ? modelOf(context.cli) : (await loadWithWarnings(spec, context.stderr)).model;
}

/** For the commands that an author runs. `parse` and `complete` run for a script's users, who can mend nothing. */
export async function loadWithWarnings(path: string, stderr: Output | undefined): Promise<LoadedSpec> {
  const { loadSpec } = await import("../spec/load.js");
  const { renderDiagnostics } = await import("../data/diagnostics.js");
  const spec = await loadSpec(path);
  if (spec.warnings.length > 0) stderr?.write(renderDiagnostics(spec.place(spec.warnings)));
  return spec;
}
