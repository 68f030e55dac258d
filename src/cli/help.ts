/** `argloom help` */

import { findTopic } from "../builtins/topic.js";
import { renderHelp } from "../docs/help.js";
import { defineCommand } from "../model/define.js";
import { failUsage } from "../run/usage-error.js";
import { Failure } from "../system/failure.js";
import { styleFor } from "../system/terminal.js";
import { modelFor, optionalSpec } from "./spec-option.js";

export const help = defineCommand({
  summary: "Print the help of a program or one of its commands",
  description:
    "Prints what `--help` shows. The text wraps to `COLUMNS` or else to the terminal. " +
    "It has colour on a terminal, unless `NO_COLOR` is set, and anywhere if `FORCE_COLOR` is.",
  options: {
    spec: optionalSpec,
    brief: { type: "boolean", help: "Print the short form, which `-h` shows" },
  },
  args: [{ name: "command", nargs: "*", complete: [], help: "The names that lead to a subcommand" }],
  examples: [
    { run: "argloom help man", help: "Read about one of argloom's commands" },
    { run: "argloom help --spec tool.yaml remote add", help: "See what `tool remote add --help` shows" },
  ],
  async run(context) {
    const { values, env, stdout } = context;
    const model = await modelFor(context);
    try {
      stdout.write(renderHelp(model, findTopic(model, values.command), values.brief, styleFor(env, stdout)));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      failUsage(context, { code: "unknown-command", message: error.message });
    }
  },
});
