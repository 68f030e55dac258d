/** `argloom parse` */
import { defineCommand } from "../schema/define.js";
import { requiredSpec } from "./spec-option.js";

export const parse = defineCommand({
  summary: "Parse a command line, for a script or a program in any language",
  options: { spec: requiredSpec },
  args: [{ name: "words", metavar: "arg", nargs: "*", help: "The words to parse, after --" }],
  async run(context) {
    const { loadSpec } = await import("../spec/load.js");
    const { replyTo } = await import("../spec/script/reply.js");
    const { jsonText } = await import("../spec/json-text.js");
    const reply = replyTo((await loadSpec(context.values.spec)).model, context.values.words, context);
    context.stderr.write(reply.complaints);
    context.stdout.write(jsonText(reply.result));
    process.exitCode = reply.exitCode;
  },
});
