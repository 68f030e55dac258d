import { expect, test } from "vitest";
import { renderDiagnostics } from "../../src/data/diagnostics.js";
import { checkSpec } from "../../src/tools/lint/check.js";
import { errorsIn, saved } from "./support.js";

// biome-ignore format: a table
test.for([
  ["json", '{"name": "t",\n "name": "u"}', "2:2 duplicate-key"],
  ["yaml", "name: t\nname: u", "2:1 duplicate-key"],
  ["toml", 'name = "t"\nname = "u"', "2:1 duplicate-key"],
  ["toml", 'name = "t"\n[options.a]\n[options.a]', "3:10 duplicate-key"],
  ["json", '{"name": "t"\n "summary": "s"}', "1:13 syntax: missing ','"],
  ["json", '{"name": "t', "1:10 syntax: this string has no closing quote"],
  ["json", '{"name": "C:\\TMP"}', "1:13 syntax: unknown escape"],
  ["json", '{"name": “t”}', "1:10 syntax: expected a value, got '“' (U+201C); the line has curly quotes"],
  ["yaml", "name:\u00a0t\nsummary: s", "no-break"],
  ["toml", 'name =\u00a0"t"', "no-break"],
  ["yaml", "name: t\noptions:\n\ta: {}", "3:1 syntax: YAML is indented with spaces"],
  ["yaml", "name: t\nargs: [{ name: a, nargs: * }]", "write it in quotes"],
  ["yaml", "name: t\nargs:\n  - nargs: ?", "3:12 syntax: a lone '?'"],
  ["yaml", "name: t\nargs: [{ nargs: ? }]", "2:17 syntax: a lone '?'"],
  ["yaml", "name: t\nargs: [{ choices: [a, -] }]", "2:23 syntax: a lone '-'"],
  ["yaml", "name: t\nargs: [{ help: As: json }]", "cannot hold ': '"],
  ["yaml", "name: t\nargs: [{ help: Fast, small, name: a }]", "2:22 syntax: between braces, a comma ends the value"],
  ["yaml", "name: t\noptions: { a: {type:int} }", "unknown key 'type:int'; a space must follow the colon"],
  ["toml", 'name = "C:\\Users"', "or the text in single quotes"],
  ["yaml", "name: t\ncommands: { options: { help: x } }", "unknown key 'help'; use 'summary'"],
  ["yaml", "name: t\ncommands: { a: { options: { b: { multiple: true } } } }", "'multiple'; use 'repeat: collect'"],
  ["yaml", "name: t\nargs: [{ name: a, multiple: true }]", "'multiple'; use 'nargs'"],
  ["yaml", "name: t\noptions: { a: { type: float } }", "got 'float'; use 'number'"],
  ["yaml", "name: t\nargs: { file: {} }", "got a map; operands have an order"],
  ["toml", 'name = "t"\n[[commands]]', "got a list; each command is under its name"],
  ["yaml", "name: t\nexamples: [t a]", "each has the keys 'run' and 'help'"],
  ["yaml", "name: t\n---\nname: u", "3:1 syntax: the file must be one document"],
  ["yaml", "name: t\nsummary: !!js/function x", "unknown tag"],
  ["yaml", "name: t\ncommands: &a { x: *a }", "no value that ends before this alias"],
  ["toml", "name = t", "1:8 syntax: invalid value; text goes in quotes"],
  ["toml", 'name = "t"\nversion = 1.10', "2:11 schema: expected a string that is not empty, got 1.1; text goes in quotes"],
  ["toml", 'name = "t"\n[[args]]\nname = "a"\n[[args]]\nname = "b"\ntype = "itn"', "6:8 schema: expected string"],
  ["yaml", "name: t\nrun: echo", "2:6 schema: this key takes a function"],
  ["yaml", "specVersion: 2\nname: t\nfuture: 1", "1:14 schema: version 2 needs a newer argloom"],
  ["yaml", "# nothing", "1:1 schema: the spec is empty"],
  ["json", "[]", "1:1 schema: expected a map"],
  ["json", "\x7fELF\0\0", "so it is not text"],
])("%s %j", async ([format, text, expected]) => {
  expect(await errorsIn(`a.${format}`, text)).toEqual([expect.stringContaining(expected)]);
});

test("between braces, names with no settings are no error", async () => {
  expect(await errorsIn("a.yaml", "name: t\ncommands: { a: ~, b, db:seed, c: {}, d }")).toEqual([]);
});

test("all errors come in one run, in the file's order", async () => {
  const text = "name: t\ncommands:\n  go: { sumary: x }\noptions:\n  a: { type: int, default: x }\n  a: {}\n";
  expect(await errorsIn("a.yaml", text)).toEqual([
    "3:9 schema: unknown key 'sumary'; did you mean 'summary'?",
    "5:28 schema: expected an integer, got 'x'",
    "6:3 duplicate-key: duplicate key 'a'; keep one of the two",
  ]);
});

const shown = async (text) => renderDiagnostics(await checkSpec(saved("a.yaml", text)));

test("the mark stands under the error, also after wide characters", async () => {
  expect(await shown("{ name: 日本, x: 1 }")).toContain(
    `   1 | { name: 日本, x: 1 }\n     | ${" ".repeat(14)}^\n`,
  );
});

test("neither a secret nor a control code is shown", async () => {
  const text = await shown('name: t\noptions:\n  a: { secret: true, default: hunter2, x: 1 }\n"\x1b[31m": 1');
  expect(text).toMatch(/:3:.*unknown key 'x'[\s\S]*\\x1b\[31m/);
  expect(text).not.toContain("hunter2");
  expect(text).not.toContain("\x1b");
});
