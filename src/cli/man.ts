/** `argloom man` */

import { defineCommand } from "../model/define.js";
import { manDate } from "../system/man-date.js";
import { checkOption, outOption } from "./docs-options.js";
import { modelFor, optionalSpec } from "./spec-option.js";

export const man = defineCommand({
  summary: "Make man pages",
  description:
    "Prints one man page that covers every command. With `--out` it writes a page for each, " +
    "such as `tool.1` and `tool-remote-add.1`.\n\n" +
    "The date on a page is the spec's `date`, else that of `SOURCE_DATE_EPOCH`, else today's. " +
    "A page that differs only by its date counts as up to date.",
  options: { spec: optionalSpec, out: outOption, check: { ...checkOption, requires: ["out"] } },
  examples: [
    { run: "argloom man --spec tool.yaml | man -l -", help: "Read the page" },
    { run: "argloom man --spec src/cli.ts --out man", help: "Write a page for each command" },
    { run: "argloom man --spec src/cli.ts --out man --check", help: "Fail in CI if they are out of date" },
  ],
  async run(context) {
    const { out } = context.values;
    const model = await modelFor(context);
    const date = manDate(model.schema, context.env);
    const { manMark, manPage, manPages, withoutDate } = await import("../docs/man/pages.js");
    if (out === undefined) return void context.stdout.write(manPage(model, date));
    const { planFolder } = await import("../tools/publish/plan-folder.js");
    const { carryOut } = await import("../tools/publish/changes.js");
    const format = { mark: manMark(model), ending: /\.[1-9][a-z]*$/, comparable: withoutDate };
    carryOut(planFolder(out, manPages(model, date), format), context, ["--out", out]);
  },
});
