/** The `--spec` option that most subcommands share. */
import { modelOf } from "../model/cli.js";
import type { Model } from "../model/model.js";
import type { Cli } from "../schema/types.js";

export const SPEC_FILE = {
  type: "file",
  extensions: ["json", "jsonc", "yaml", "yml", "toml", "ts", "mts", "cts", "js", "mjs", "cjs"],
} as const;

export const requiredSpec = {
  ...SPEC_FILE,
  short: "s",
  required: true,
  help: "The spec file or module, or - for standard input",
} as const;

export const optionalSpec = { ...requiredSpec, required: false, defaultLabel: "argloom itself" } as const;

/** The program that `--spec` names, or argloom itself. */
export async function modelFor(context: {
  cli: Cli<unknown>;
  values: { spec: string | undefined };
}): Promise<Model> {
  const { spec } = context.values;
  if (spec === undefined) return modelOf(context.cli);
  const { loadSpec } = await import("../spec/load.js");
  return (await loadSpec(spec)).model;
}
