// A script keeps its place among the other things that a shell loads.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exec } from "../support/command.js";
import { COMPINIT, createHome, openTerminal } from "../support/terminal.js";
import { lacks } from "../support/tools.js";
import { inEachShell } from "./fixture.js";
import { programWith } from "./loaded.js";

const program = programWith("deploy", 'aliases: ["mc"]');
const scriptFor = (shell, ...words) => exec(program, ["completion", shell, ...words]).stdout;

inEachShell((shell) => {
  test.each([[[]], [["--static"]]])("the program's aliases get Tab, with %j", async (words) => {
    const rc = (shell === "zsh" ? COMPINIT : "") + scriptFor(shell, ...words);
    const terminal = await openTerminal(shell, { rc, programs: { mc: program } });
    expect(await terminal.lineAfterTab("mc dep")).toBe("mc deploy @@");
  });
});

test.skipIf(lacks("zsh"))("zsh keeps it through a compinit that is put off until the first key", async () => {
  const rc = `${COMPINIT}${scriptFor("zsh", "--runners")}
    deferred() { ${COMPINIT} }; zle -N deferred; bindkey '^G' deferred`;
  const terminal = await openTerminal("zsh", { rc, programs: { mycli: program } });
  for (const line of ["mycli dep", "npx mycli dep"])
    expect(await terminal.lineAfterTab(line, "\x07\t")).toBe(`${line}loy @@`);
  expect(await terminal.run("print -r -- $_comps[ls]")).toBe("_ls");
});

test.skipIf(lacks("fish")).each(["before", "after"])(
  "fish adds nothing that it generates from the man page %s it starts",
  async (when) => {
    const home = createHome({ mycli: program });
    const file = join(home, ".local/share/fish/generated_completions/mycli.fish");
    const generate = () => writeFileSync(file, "complete -c mycli -l deploy-from-page\n");
    if (when === "before") generate();
    // Later versions keep the folder elsewhere.
    const rc = `set fish_complete_path ~/.local/share/fish/generated_completions\n${scriptFor("fish")}`;
    const terminal = await openTerminal("fish", { home, rc });
    if (when === "after") generate();
    await terminal.run("true");
    expect(await terminal.lineAfterTab("mycli deploy --deploy-")).toBe("mycli deploy --deploy-only @@");
  },
);
