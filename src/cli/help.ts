/** `argloom help` */

import { renderHelp } from "../docs/help.js";
import { defineCommand } from "../model/define.js";
import { styleFor } from "../system/terminal.js";
import { topicOf, topicOperand } from "./docs-options.js";
import { modelFor, optionalSpec } from "./spec-option.js";

export const help = defineCommand({
  summary: "Print the help of a program or one of its commands",
  description:
    "Prints what `--help` shows. The text wraps to `COLUMNS` or else to the terminal. " +
    "It has colour on a terminal, unless `NO_COLOR` is set, and anywhere if `FORCE_COLOR` or `CLICOLOR_FORCE` is.",
  options: {
    spec: optionalSpec,
    brief: { type: "boolean", help: "Print the short form, which `-h` shows" },
  },
  args: [topicOperand],
  examples: [
    { run: "argloom help man", help: "Read about one of argloom's commands" },
    { run: "argloom help --spec tool.yaml remote add", help: "See what `tool remote add --help` shows" },
  ],
  async run(context) {
    const { values, env, stdout } = context;
    const model = await modelFor(context);
    stdout.write(renderHelp(model, topicOf(model, context), values.brief, styleFor(env, stdout)));
  },
});
