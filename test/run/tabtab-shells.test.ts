// @pnpm/tabtab's own hooks, in real shells, against a program that has moved to argloom.
import { existsSync } from "node:fs";
import tabtab from "@pnpm/tabtab";
import { beforeAll, describe, expect, it } from "vitest";
import { scratch } from "../support/command.js";
import { createShip, FILES } from "../support/tabbed.js";
import { COMPINIT, openTerminal } from "../support/terminal.js";
import { lacks } from "../support/tools.js";

const BASH_COMPLETION = "/usr/share/bash-completion/bash_completion";
const ship = createShip();

// A line, its last word after Tab, and the shells whose hooks can manage it.
const CASES = [
  ["ship dep", "deploy", "bash zsh fish"],
  ["ship deploy --region=e", "--region=eu-west", "bash zsh fish"],
  ["ship deploy --label tw", "two words", "bash zsh fish"],
  ["ship deploy --label 'two w", "two words", "bash zsh"],
  ["ship deploy --label db:m", "db:main", "bash zsh fish"],
  ["ship deploy --label me@h", "me@host", "bash zsh fish"],
  ["ship deploy --label ba", "back\\slash", "bash zsh fish"],
  ["ship deploy --label é😀x --reg", "--region", "bash zsh fish"],
  ["ship deploy --log no", "notes.log", "bash zsh fish"],
];

describe.each([
  ["bash", "alone", ""],
  ["bash", "with bash-completion", `. ${BASH_COMPLETION}\n`],
  ["zsh", "with compinit", COMPINIT],
  ["fish", "alone", ""],
])("%s %s", (shell, _, setup) => {
  describe.skipIf(lacks(shell) || (setup.includes(BASH_COMPLETION) && !existsSync(BASH_COMPLETION)))(
    "Tab",
    () => {
      let terminal;
      beforeAll(async () => {
        const hook = await tabtab.getCompletionScript({ name: "ship", completer: "ship", shell });
        terminal = await openTerminal(shell, { rc: setup + hook, programs: { ship }, cwd: scratch(FILES) });
      });

      it.each(CASES.filter(([, , shells]) => shells.includes(shell)))(
        "after %s gives %s",
        async (line, word) => {
          expect((await terminal.pressTab(line)).slice(-2)).toEqual([word, "@@"]);
        },
      );

      it("reads only as far as the cursor", async () => {
        expect((await terminal.pressTab("ship dep‸ --next")).join(" ")).toMatch(/^ship deploy ?@@ ?--next$/);
      });

      it.runIf(shell !== "zsh")("adds no space after key=", async () => {
        expect(await terminal.lineAfterTab("ship deploy --label k")).toBe("ship deploy --label key=@@");
      });

      it.runIf(shell !== "bash")("shows help", async () => {
        expect((await terminal.listing("ship ")).join("\n")).toMatch(/deploy .*Send it: now/);
      });
    },
  );
});
