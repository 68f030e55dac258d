import { expect, test } from "vitest";
import { argloom, scratch } from "../support/command.js";

const spec = (version, jobs, formats) => ({
  name: "tool",
  version,
  options: { format: { choices: formats }, jobs: { type: "int", default: jobs } },
});
const old = JSON.stringify(spec("1", 1, ["text"]));
const cwd = scratch({
  "old.json": old,
  "wider.yaml": JSON.stringify(spec("1", 1, ["text", "yaml"])),
  "new.yaml": JSON.stringify(spec("2", 4, ["text", "yaml"])),
});
const diff = (...args) => argloom(["diff", ...args], { cwd, input: old });

test("a break exits with 1, and comes first", () => {
  expect(diff("-", "new.yaml")).toMatchObject({
    status: 1,
    stdout: `breaking    tool --jobs: default changed from 1 to 4
compatible  tool --format: now accepts 'yaml'
docs        tool: version changed

1 breaking, 1 compatible, 1 docs only
`,
  });
});

test("--json", () => {
  const { status, stdout } = diff("--json", "old.json", "wider.yaml");
  const changes = [{ verdict: "compatible", subject: "tool --format", message: "now accepts 'yaml'" }];
  expect([status, JSON.parse(stdout)]).toEqual([0, { breaking: false, changes }]);
});

test.for([
  [["old.json", "old.json"], 0, "no changes"],
  [["old.json", "nowhere.json"], 1, "cannot read nowhere.json"],
  [["-", "-"], 2, "only one spec can come from standard input"],
])("%j exits with %i", ([args, code, message]) => {
  const { status, stdout, stderr } = diff(...args);
  expect([status, stdout + stderr]).toEqual([code, expect.stringContaining(message)]);
});
