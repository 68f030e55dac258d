// scripts/install-tools on machines that have no fish, and stand-ins for their package managers.
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exec, ROOT, scratch } from "../support/command.js";
import { findTool } from "../support/tools.js";

const reporting = (name) => `echo ${name} "$@" >&2`;

function runWith(commands) {
  const PATH = scratch();
  for (const name of ["paste", "env"]) symlinkSync(findTool(name), join(PATH, name));
  for (const [name, code] of Object.entries({ zsh: "", ...commands })) {
    writeFileSync(join(PATH, name), `#!/bin/sh\n${code}\n`, { mode: 0o755 });
  }
  return exec(join(ROOT, "scripts/install-tools"), [], { env: { PATH } });
}

test.each([
  [
    "apt as root",
    { id: "echo 0", "apt-get": reporting("apt") },
    /^apt install .*--no-install-recommends fish /m,
  ],
  [
    "apt through sudo",
    { id: "echo 1000", "apt-get": "", sudo: reporting("sudo") },
    /^sudo .*apt-get install .* fish /m,
  ],
  ["Homebrew", { id: "echo 501", brew: reporting("brew") }, /^brew install --quiet fish /m],
])("it installs only what is missing with %s, and says so", (_, commands, call) => {
  const { status, stdout, stderr } = runWith(commands);
  expect(stdout).toMatch(/^Installing through \w+: fish /);
  expect(stderr).toMatch(call);
  expect(status).toBe(0);
});

test.each([
  ["no sudo", {}],
  ["a sudo that cannot ask for its password", { sudo: "exit 1" }],
])("with %s it names what is missing, and fails", (_, commands) => {
  const { status, stderr } = runWith({ id: "echo 1000", "apt-get": reporting("apt"), ...commands });
  expect(stderr).toMatch(/^Cannot install .*: fish .*\n$/);
  expect(status).toBe(1);
});
