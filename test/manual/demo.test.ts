// The README's first screen.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exec, ROOT } from "../support/command.js";
import { createProgram, openTerminal } from "../support/terminal.js";
import { lacks } from "../support/tools.js";

test.skipIf(lacks("zsh"))("the example shows what the README says", async () => {
  const [, source, session] = readFileSync(join(ROOT, "README.md"), "utf8").match(
    /```ts\n(.*?)```.*?```text\n(.*?)```/s,
  );
  const [, typed, listed, help] = session.match(/\$ ([^\n]*)<Tab>\n(.*)\n\$ ferry --help\n(.*)/s);
  const ferry = createProgram(source);
  expect(exec(ferry, ["--help"]).stdout).toBe(help);
  const terminal = await openTerminal("zsh", {
    rc: exec(ferry, ["completion", "zsh"]).stdout,
    programs: { ferry },
  });
  expect(await terminal.listing(typed)).toEqual(listed.split("\n"));
});

test("scripts/demo writes the docs, and ends in a shell with Tab", async () => {
  const terminal = await openTerminal("bash");
  terminal.send(`'${join(ROOT, "scripts/demo")}'\r`);
  await terminal.until(() => /Leave with "exit".\n.*[$#]$/s.test(terminal.screen));
  expect(terminal.screen).toMatch(/todo-add\.1.*todo-add\.md/s);
  terminal.send("todo add --priority h\t");
  await terminal.until(() => terminal.cursorRow.endsWith("--priority high"));
  terminal.send("\x15exit\r");
  await terminal.until(() => terminal.cursorRow === "READY>");
});
