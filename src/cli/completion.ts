/** `argloom completion` */
import { resolve } from "node:path";
import type { ScriptSource } from "../run/completion.js";
import { COMPLETION_COMMAND } from "../schema/builtins.js";
import { type Cli, modelOf } from "../schema/cli.js";
import { defineCommand } from "../schema/define.js";
import { optionalSpec } from "./spec-option.js";

export const completion = defineCommand({
  summary: COMPLETION_COMMAND.summary,
  description:
    `${COMPLETION_COMMAND.description}\n\n` +
    "With `--spec` the script stands alone: one made from JSON, YAML or TOML needs neither argloom nor Node.",
  examples: [
    { run: "argloom completion zsh >> ~/.zshrc", help: "Set up Tab for argloom itself" },
    {
      run: "argloom completion bash --spec ship.yaml > ship.bash",
      help: "Make a script to ship with a tool",
    },
  ],
  options: { spec: { ...optionalSpec, global: true }, ...COMPLETION_COMMAND.options },
  args: COMPLETION_COMMAND.args,
  async run(context) {
    const { spec, shell, static: standalone } = context.values;
    const { printScript } = await import("../run/completion.js");
    printScript(await scriptSource(context.cli, spec, standalone), shell, context);
  },
});

async function scriptSource(
  self: Cli<unknown>,
  spec: string | undefined,
  standalone: boolean,
): Promise<ScriptSource> {
  if (spec === undefined) return { model: modelOf(self), standalone };
  const { model, kind } = await (await import("../spec/load.js")).loadSpec(spec);
  const ask = ["argloom", "complete", "--functions", "--spec", resolve(spec), "--"];
  return { model, standalone: true, ask: kind === "schema" ? ask : undefined };
}
