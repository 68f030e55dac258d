import { expect, test } from "vitest";
import { argloom } from "../support/command.js";
import { errorsIn, saved, schemaOf } from "./support.js";

const nested = (depth) => (depth === 0 ? {} : { commands: { a: nested(depth - 1) } });

test.for([
  ["json", "[".repeat(100_000)],
  ["yaml", `a: ${"[".repeat(100_000)}`],
  ["yaml", "- ".repeat(100_000)],
  ["toml", `a = ${"[".repeat(100_000)}`],
  ["toml", `${"a.".repeat(100_000)}a = 1`],
])("deep %s is refused before the stack runs out", async ([format, text]) => {
  expect(await errorsIn(`a.${format}`, text)).toEqual([
    expect.stringMatching(/limit: .* more than 200 deep/),
  ]);
});

test("commands nest 64 deep, and no more", async () => {
  const spec = (depth) => JSON.stringify({ name: "t", ...nested(depth) });
  expect(await schemaOf("a.yaml", spec(64))).toEqual(JSON.parse(spec(64)));
  expect(await errorsIn("a.json", spec(65))).toEqual([expect.stringContaining("more than 64 deep")]);
});

test("a file of nothing but errors is not read to its end", async () => {
  const errors = await errorsIn("a.json", `{"name": "t"${', "a": 1'.repeat(5000)}}`);
  expect([errors.length, errors.at(-1)]).toEqual([1000, expect.stringContaining("was not read")]);
});

test("past 1,000 errors, the rest are counted", () => {
  const keys = Array.from({ length: 1200 }, (_, index) => `k${index}: 1\n`);
  const { stdout, stderr } = argloom(["check", "--spec", saved("a.yaml", `name: t\n${keys.join("")}`)]);
  expect(stdout).toContain("1200 errors");
  expect(stderr).toMatch(/'k998'.*\n.*\n.*\n.*a.yaml: error: and 201 more errors, not shown \[limit\]\n$/);
});

const laughs = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(9)}]`);

test.for([
  ["more than 1,000,000 values", () => saved("a.yaml", ["a0: &a0 x", ...laughs].join("\n"))],
  [
    "aliases expand past 64 MB",
    () => saved("a.yaml", `a: &a ${"x".repeat(1e5)}\nb: [${"*a,".repeat(1000)}]`),
  ],
  ["3,000,000 YAML tokens", () => saved("a.yaml", `a: |\n${" x\n".repeat(3.1e6)}`)],
  ["larger than 64 MB", () => "/dev/zero"],
])("with little memory, the command still says: %s", ([message, file]) => {
  const env = { NODE_OPTIONS: "--max-old-space-size=300" };
  const { status, stderr } = argloom(["check", "--spec", file()], { env });
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
});
