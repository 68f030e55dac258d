// The example, and a published program on an older commander, in real shells and in mandoc.
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { argloom, exec, ROOT, scratch } from "../../support/command.js";
import { COMPINIT, CURSOR, createProgram, openTerminal, SHELLS } from "../../support/terminal.js";
import { lacks } from "../../support/tools.js";

const pizza = join(ROOT, "examples/commander.js");

// attw builds on commander's shared `program`, so it can be adopted from outside.
const ATTW = join(ROOT, "node_modules/@arethetypeswrong/cli/dist/index.js");
const attw = createProgram(`
  import { program } from "${createRequire(ATTW).resolve("commander")}";
  import { addCompletion } from "argloom/commander";
  addCompletion(program, { values: { "<file-directory-or-package-spec>": { extensions: ["tgz"] } } });
  await import("${ATTW}");
`);

const LOAD = {
  bash: (command) => `eval "$(${command} bash)"`,
  zsh: (command) => `${COMPINIT}eval "$(${command} zsh)"`,
  fish: (command) => `${command} fish | source`,
};

describe.each(SHELLS)("Tab in %s", (shell) => {
  const cwd = scratch({ "pack.tgz": "", "package.json": "", "pack.txt": "" });
  const open = (command) => openTerminal(shell, { cwd, programs: { pizza, attw }, rc: LOAD[shell](command) });
  const lastWord = async (terminal, line) => (await terminal.pressTab(line)).slice(-2);

  test.skipIf(lacks(shell))("completes the example", async () => {
    const terminal = await open("pizza completion");
    expect(await lastWord(terminal, "pizza or")).toEqual(["order", CURSOR]);
    expect(await lastWord(terminal, "pizza order --config pa")).toEqual(["package.json", CURSOR]);
    expect(await lastWord(terminal, "pizza order --size --no-color l")).toEqual(["large", CURSOR]);
    expect(await lastWord(terminal, "pizza order --veggie f")).toEqual(["funghi", CURSOR]);
  });

  test.skipIf(lacks(shell))("completes attw", async () => {
    const terminal = await open("attw completion --static");
    expect(await lastWord(terminal, "attw --prof")).toEqual(["--profile", CURSOR]);
    expect(await lastWord(terminal, "attw --ignore-rules false-esm no-r")).toEqual(["no-resolution", CURSOR]);
    expect(await lastWord(terminal, "attw -f json pa")).toEqual(["pack.tgz", CURSOR]);
  });
});

test.skipIf(lacks("mandoc")).each([
  ["the example", pizza, /pizza order.*choices: small, medium, large/s],
  ["attw", attw, /--format <format>\s+Specify the print format \(choices: auto, json/],
])("the man page of %s is clean", (_name, path, content) => {
  const { stdout: input, stderr } = argloom(["man", "--spec", path]);
  expect(stderr).toBe("");
  expect(exec("mandoc", ["-Tlint", "-Wwarning"], { input })).toEqual({ status: 0, stdout: "", stderr: "" });
  const { stdout } = exec("mandoc", ["-Tascii", "-Owidth=200"], { input });
  expect(stdout.replace(/.[\b]/g, "")).toMatch(content);
});

test("the example still takes orders", () => {
  expect(exec(pizza, ["order", "-s", "large", "funghi"]).stdout).toBe("Ordered: funghi (large)\n");
});
