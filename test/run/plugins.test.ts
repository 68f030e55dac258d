import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { consumer } from "../support/consumer.js";
import { app } from "../support/parsing.js";

const SCRIPTS = {
  "app-extra": 'printf "[%s]" "$@"; exit 5',
  "app-remote-prune": "echo pruned",
  "app-remote": "echo never",
  "app-wait": "trap 'exit 42' TERM; echo ready; while :; do /bin/sleep 0.05; done",
  "app-killed": "kill -KILL $$",
};
const PATH = scratch({
  ...Object.fromEntries(Object.entries(SCRIPTS).map(([name, code]) => [name, `#!/bin/sh\n${code}\n`])),
  "app-notes": "not executable",
});
for (const name of Object.keys(SCRIPTS)) chmodSync(join(PATH, name), 0o755);

const program = app({
  plugins: true,
  options: { quiet: { type: "boolean" }, user: { required: true } },
  commands: { remote: { plugins: true, commands: { add: {} } } },
});
const run = (line) => program.run(line, { env: { PATH } });

test("a plugin gets its words unchanged, and gives its exit code", async () => {
  const words = ["--help", "a b", "--", "", "--quiet"];
  expect(await run(["--quiet", "extra", ...words])).toMatchObject({
    code: 5,
    stdout: "[--help][a b][--][][--quiet]",
  });
  expect(await run("remote prune")).toMatchObject({ code: 0, stdout: "pruned\n" });
  expect((await run("killed")).code).toBe(137);
});

test("declared names win, and only an executable counts", async () => {
  expect((await run("--user me remote")).stdout).toContain("Usage: app");
  for (const word of ["notes", "remote-prune", "../app-extra"]) {
    expect((await run(`--user me ${word}`)).stderr).toContain(`unknown command '${word}'`);
  }
});

test("a wrong option before the plugin's name stops it", async () => {
  expect(await run("--quite extra")).toMatchObject({ code: 2, stdout: "" });
});

test("suggestions and help know plugins", async () => {
  expect((await run("exrta")).stderr).toContain("did you mean 'extra'?");
  expect((await run("--help")).stdout).toMatch(/\bextra\b/);
  expect((await run("help extra")).stdout).toBe("[--help]");
});

test("a signal is passed on", async () => {
  const source =
    'import { defineCli, run } from "argloom"; await run(defineCli({ name: "app", plugins: true }));';
  const child = spawn(process.execPath, ["app.js", "wait"], {
    cwd: consumer({ "app.js": source }),
    env: { PATH },
  });
  await once(child.stdout, "data");
  child.kill("SIGTERM");
  expect(await once(child, "exit")).toEqual([42, null]);
});
