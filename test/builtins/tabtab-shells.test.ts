// @pnpm/tabtab's own hooks, in real shells, against a program that has moved to argloom.
import tabtab from "@pnpm/tabtab";
import { describe, expect, it } from "vitest";
import { scratch } from "../support/command.js";
import { createShip, FILES } from "../support/tabbed.js";
import { COMPINIT, openTerminal } from "../support/terminal.js";
import { BASH_COMPLETION, lacks } from "../support/tools.js";

const ship = createShip();

// A line, and how its words end after Tab.
const WORD_BREAKS = [
  ["ship deploy --region=e", "--region=eu-west @@"],
  ["ship deploy --label db:m", "db:main @@"],
  ["ship deploy --label me@h", "me@host @@"],
];
const COMMON = [
  ...WORD_BREAKS,
  ["ship deploy --label ba", "back\\slash @@"],
  ["ship deploy --label é😀x --reg", "--region @@"],
  ["ship deploy --log no", "notes.log @@"],
  ["ship dep‸ --next", /deploy ?@@ ?--next/],
];
const OPEN_QUOTE = ["ship deploy --label 'two w", "two words @@"];
const NO_SPACE = ["ship deploy --label k", "key=@@"];

const SETUPS = [
  { shell: "bash", cases: [...COMMON, OPEN_QUOTE, NO_SPACE] },
  { shell: "bash", rc: `. ${BASH_COMPLETION}\n`, needs: BASH_COMPLETION, cases: WORD_BREAKS },
  { shell: "zsh", rc: COMPINIT, cases: [...COMMON, OPEN_QUOTE] },
  { shell: "fish", cases: [...COMMON, NO_SPACE, ["ship 'deploy' --reg", "--region @@"]] },
];

for (const { shell, rc = "", needs, cases } of SETUPS) {
  describe.skipIf(lacks(shell, needs ?? shell))(`${shell} ${needs ?? "alone"}`, () => {
    it("completes each line, and shows help where it can", async () => {
      const hook = await tabtab.getCompletionScript({ name: "ship", completer: "ship", shell });
      const terminal = await openTerminal(shell, { rc: rc + hook, programs: { ship }, cwd: scratch(FILES) });
      for (const [line, end] of cases) expect((await terminal.pressTab(line)).join(" "), line).toMatch(end);
      const listed = (await terminal.listing("ship ")).join("\n");
      expect(listed).toMatch(shell === "bash" ? /deploy +destroy/ : /deploy .*Send it: now/);
    });
  });
}
