// After a `command` operand or a plugin's name, the line is another program's.
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { BASH_COMPLETION, lacks } from "../support/tools.js";
import { inEachShell, lacksNewBash, openFerry, scriptFor, sharedTerminal, wordsAfterTab } from "./fixture.js";

const schema = {
  name: "ferry",
  plugins: true,
  commands: {
    exec: { options: { as: {} }, args: [{ name: "command", type: "command", nargs: "+" }] },
  },
};
const TUG = {
  name: "tugboat",
  commands: { pull: { options: { line: { choices: ["steel", "ns:hemp", "two ply"] } } } },
};
const programs = Object.fromEntries(
  ["ferry", "tugboat", "ferry-tow", "unruled"].map((name) => [name, "/usr/bin/true"]),
);
const TOW = {
  bash: "complete -W 'barge raft' ferry-tow",
  zsh: "_tow() { compadd barge raft }; compdef _tow ferry-tow",
  fish: "complete -c ferry-tow -f -a 'barge raft'",
};

const CASES = [
  ["exec tugb", "exec tugboat @@"],
  ["exec --a", "exec --as @@"],
  ["exec ./Ma", "exec ./Maps/@@"],
  ["exec --as=me tugboat pu", "exec --as=me tugboat pull @@"],
  ["exec -- tugboat pull --li", "exec -- tugboat pull --line @@"],
  ["exec tugboat pull --line=ns:h", "exec tugboat pull --line=ns:hemp @@"],
  ['exec --as "a b" tugboat pull --line "two p', 'exec --as "a b" tugboat pull --line "two ply" @@'],
  ["exec --as é tugboat pu", "exec --as é tugboat pull @@"],
  ["exec tugboat pull --a", "exec tugboat pull --a@@"],
  ["exec ferry exec tugboat pu", "exec ferry exec tugboat pull @@"],
  ["exec unruled zeb", "exec unruled zebra.txt @@"],
  ["exec 'a;touch ran b' zeb", "exec 'a;touch ran b' zebra.txt @@"],
  ["to", "tow @@"],
  ["tow ba", "tow barge @@"],
];

function handsOff(shell, before = "") {
  const after = [scriptFor(shell, TUG), TOW[shell]].join("\n");
  const shared = sharedTerminal(() => openFerry(shell, { schema, programs, before, after }));

  test.each(CASES)("%s", async (typed, finished) => {
    expect(await shared.terminal.lineAfterTab(`ferry ${typed}`)).toBe(`ferry ${finished}`);
  });

  test("in mid-line", async () => {
    const words = await wordsAfterTab(shared.terminal, "ferry exec tugboat pu‸ --line steel");
    expect(words.join(" ")).toMatch(/^exec tugboat pull ?@@ ?--line steel$/);
  });
  return shared;
}

inEachShell((shell) => {
  const shared = handsOff(shell, "alias tow='ferry exec tugboat pull'");

  test.skipIf(lacksNewBash(shell))("through an alias", async () => {
    expect(await shared.terminal.lineAfterTab("tow --line st")).toBe("tow --line steel @@");
  });

  test("a new plugin is offered at once, and a file that cannot run is not", async () => {
    await shared.terminal.run("touch ~/bin/ferry-winch ~/bin/ferry-wreck; chmod +x ~/bin/ferry-winch");
    expect(await shared.terminal.lineAfterTab("ferry wi")).toBe("ferry winch @@");
    expect(await shared.terminal.lineAfterTab("ferry wr")).toBe("ferry wr@@");
  });
});

inEachShell(
  (shell) => {
    test.each([
      ['_f() { COMPREPLY=("$1,$2,$COMP_WORDS"); }; complete -F _f', "unruled,c,unruled @@"],
      ['_f() { COMPREPLY=("$COMP_LINE,$COMP_POINT"); }; complete -F _f', "unruled a=b c,13 @@"],
      ["complete -C ~/completer", "c13 @@"],
      ["complete -S ! -W 'cove dock'", "cove! @@"],
    ])("follows the rule %s", async (rule, finished) => {
      const completer = join(scratch({ completer: '#!/bin/sh\necho "$2$COMP_POINT"\n' }), "completer");
      chmodSync(completer, 0o755);
      const after = `${rule.replace("~/completer", completer)} unruled`;
      const terminal = await openFerry(shell, { schema, programs, after });
      const line = "ferry exec --as=me unruled a=b ";
      expect(await terminal.lineAfterTab(`${line}c`)).toBe(line + finished);
    });

    describe.skipIf(lacksNewBash(shell) || lacks(BASH_COMPLETION))("with bash-completion", () => {
      const shared = handsOff(shell, `. ${BASH_COMPLETION}`);

      test.each([
        ["ferry exec gzip --decomp", "ferry exec gzip --decompress @@"],
        ["ferry exec nice tugboat pu", "ferry exec nice tugboat pull @@"],
        ["nice ferry exec tugboat pu", "nice ferry exec tugboat pull @@"],
      ])("%s", async (typed, finished) => {
        expect(await shared.terminal.lineAfterTab(typed)).toBe(finished);
      });
    });
  },
  ["bash"],
);
