import { expect, test } from "vitest";
import { program } from "../../../src/cli/program.js";
import { formatPath } from "../../../src/data/path.js";
import { modelOf } from "../../../src/model/cli.js";
import { createModel } from "../../../src/model/command.js";
import { lint } from "../../../src/tools/lint/lint.js";

const found = (code, schema) =>
  lint(createModel({ name: "tool", ...schema }, { builtinCommands: false })).filter(
    (each) => each.code === code,
  );
const file = [{ name: "file" }];

// biome-ignore format: a table
test.for([
  ["missing-help", { options: { a: {}, b: { help: "x" }, c: { hidden: true } }, args: file }, ["schema", "options.a", "args[0]"]],
  ["missing-help", { summary: "x", commands: { a: {}, b: { hidden: true, args: file } } }, ["commands.a"]],
  ["unreachable-operand", { args: file, requireCommand: true, commands: { a: {} } }, ["args[0]"]],
  ["unreachable-operand", { args: [{ name: "a", nargs: "*" }, { name: "b", nargs: "?" }, ...file] }, ["args[1]"]],
  ["unreachable-operand", { args: [{ name: "a", choices: ["go"] }], commands: { go: {} } }, ["args[0]"]],
  ["unreachable-operand", { args: [{ name: "a", nargs: "?" }, { name: "b", nargs: "*" }] }, []],
  ["greedy-option", { options: { a: { nargs: "+" }, b: { nargs: "?", attached: true }, c: { nargs: 2 } }, args: file }, ["options.a.nargs"]],
  ["greedy-option", { options: { a: { nargs: "?", global: true }, b: { nargs: "*" } }, commands: { go: { args: file } } }, ["options.a.nargs"]],
  ["unusable-option", { options: { a: { required: true, conflicts: ["b"] }, b: {} } }, ["options.b"]],
  ["unusable-option", { options: { a: { requires: ["b"] }, b: {} }, oneOf: [["a", "b"]] }, ["options.a"]],
  ["unusable-option", { options: { a: { conflicts: ["b"] }, b: {} } }, []],
  ["mixed-naming", { options: { "dry-run": {}, outDir: {}, old_name: { hidden: true } }, commands: { "set-up": {} } }, ["options.outDir"]],
  ["mixed-naming", { options: { dryRun: { long: "dry-run" }, "out-dir": {} } }, []],
  ["shared-variable", { options: { "a-b": {} }, commands: { go: { args: [{ name: "a_b" }] } } }, ["commands.go.args[0]"]],
  ["shared-variable", { commands: { x: { options: { "a-b": {} } }, y: { options: { a_b: {} } } } }, []],
])("%s in %j", ([code, schema, paths]) => {
  expect(found(code, schema).map(({ path }) => formatPath(path))).toEqual(paths);
});

const faultsOf = (run) =>
  found("bad-example", {
    options: { n: { type: "int" }, token: { required: true, env: "TOKEN", choices: ["a b"] } },
    args: file,
    examples: [{ run }],
  }).map(({ message }) => message);

test.for([
  "tool --n 1 'a b'",
  '$ sudo TOKEN="a b" ./tool a\\ b # --comment',
  "cat x | tool - 2>/dev/null >out <in && echo --done",
  "tool --n \\\n  1 a",
  'tool --n "$N" *.txt',
  "tool --n $(expr 1 --plus 2) <file>",
  "tool - <<EOF\nit's text\nEOF",
  "ls | xargs tool",
  "tool a &>log 2>&1 >|out # don't",
  'tool "$(grep "a|b" list)"',
  "(cd x; tool --n <n> `which a`)",
  "tool --help",
])("the example %j is good", (run) => expect(faultsOf(run)).toEqual([]));

test.for([
  ["tool --n x a", "invalid value 'x'"],
  ["echo a; tool", "missing required operand"],
  ["$ tool a b", "unexpected argument 'b'"],
  ["TOKEN=c tool a", "(from TOKEN)"],
  ['tool --tokn "$T" a', "did you mean '--token'"],
  ['tool --n "\\"x" a', `invalid value '"x'`],
  ["tool a >log b", "unexpected argument 'b'"],
  ["tool a b \\", "unexpected argument 'b'"],
  ["tool 'a", "never closed"],
  ["old-name a", "never runs 'tool'"],
])("the example %j is bad", ([run, message]) => {
  expect(faultsOf(run)).toEqual([expect.stringContaining(message)]);
});

test("argloom's own command line is clean", () => {
  expect(lint(modelOf(program))).toEqual([]);
});
