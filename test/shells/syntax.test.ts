// The shell files as they stand in src/, and as whole scripts.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exec, ROOT, scratch } from "../support/command.js";
import { shellProgram } from "../support/terminal.js";
import { lacks } from "../support/tools.js";
import { inEachShell, scriptFor } from "./fixture.js";

const folder = join(ROOT, "src/shells");
const sources = (...endings) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => endings.some((ending) => file.endsWith(`.${ending}`)))
    .map((file) => join(folder, file));

test.skipIf(lacks("shellcheck"))("shellcheck has nothing to say", () => {
  expect(exec("shellcheck", sources("sh", "bash"))).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("no fish command starts with a brace, which opens a block from fish 4.1 on", () => {
  for (const file of sources("fish")) {
    expect(readFileSync(file, "utf8"), file).not.toMatch(/(?:^|[;|(]|\b(?:and|or|not|if|while) ) *\{/m);
  }
});

inEachShell((shell) => {
  test("finds no syntax error", () => {
    const whole = join(scratch({ script: scriptFor(shell) }), "script");
    expect(sources(shell).length).toBeGreaterThan(0);
    for (const file of [...sources(shell), whole]) {
      expect(exec(shellProgram(shell), ["-n", file], { env: { HOME: scratch() } }), file).toEqual({
        status: 0,
        stdout: "",
        stderr: "",
      });
    }
  });
});
