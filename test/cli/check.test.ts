import { expect, test } from "vitest";
import { argloom, scratch } from "../support/command.js";

const cwd = scratch({
  "good.toml": 'name = "tool"\nsummary = "s"',
  "lint.json": '{"name": "tool"}',
  "tool.yaml": "name: tool\noptions:\n  port:\n    { type: int, defualt: 80 }\n",
});
const check = (...args) => argloom(["check", "--spec", ...args], { cwd });

test("an error shows its place, its line and a suggestion", () => {
  expect(check("tool.yaml")).toEqual({
    status: 1,
    stdout: "tool.yaml: 1 error, 0 warnings\n",
    stderr: `tool.yaml:4:18: error: options.port.defualt: unknown key 'defualt'; did you mean 'default'? [schema]
   4 |     { type: int, defualt: 80 }
     |                  ^
`,
  });
});

test("a clean spec passes --strict", () => {
  expect(check("good.toml", "--strict")).toEqual({ status: 0, stdout: "good.toml: ok\n", stderr: "" });
});

test("a warning fails only under --strict, and not if it is ignored", () => {
  expect(check("lint.json")).toMatchObject({ status: 0, stderr: expect.stringContaining("[missing-help]") });
  expect(check("lint.json", "--strict").status).toBe(1);
  expect(check("lint.json", "--strict", "--ignore", "missing-help").status).toBe(0);
});

test.for([
  ["tool.yaml", { code: "schema", line: 4, column: 18, path: "options.port.defualt" }],
  ["nowhere.yaml", { code: "unreadable", line: null, column: null, path: null }],
])("--json reports on %s, and prints nothing else", ([file, facts]) => {
  const { status, stdout, stderr } = check(file, "--json");
  const diagnostics = [{ severity: "error", message: expect.any(String), file, ...facts }];
  expect([status, stderr, JSON.parse(stdout)]).toEqual([
    1,
    "",
    { ok: false, errors: 1, warnings: 0, diagnostics },
  ]);
});
