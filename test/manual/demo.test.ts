import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/command.js";
import { openTerminal } from "../support/terminal.js";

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
