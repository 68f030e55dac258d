import { expect, test } from "vitest";
import { renderHelp } from "../../src/docs.js";
import { defineCli } from "../../src/index.js";

function usages(schema, ...command) {
  const help = renderHelp(defineCli({ name: "t", ...schema }), { command, width: 200 });
  return /^Usage: (.*?)\n(?:\n|$)/ms.exec(help)[1].split(/\n +/);
}

const flag = { type: "boolean" };

test("required options are spelled out, and a oneOf as alternatives", () => {
  const options = { out: { type: "file", required: true }, json: flag, format: {} };
  expect(usages({ options, oneOf: [["json", "format"]] })).toEqual([
    "t [options] --out <file> (--json | --format <format>)",
  ]);
});

test("[options] is left out where there are no others", () => {
  expect(usages({ builtins: false, options: { id: { required: true } } })).toEqual(["t --id <id>"]);
});

test("hidden things are left out", () => {
  const options = { json: flag, old: { ...flag, hidden: true } };
  const args = [{ name: "extra", nargs: "?", hidden: true }];
  expect(usages({ options, args, oneOf: [["json", "old"]] })).toEqual(["t [options] --json"]);
});

test("operands show how many words they take", () => {
  const args = [
    { name: "from", default: "." },
    { name: "point", nargs: 2 },
    { name: "cell", nargs: 9 },
    { name: "files", nargs: "+", metavar: "FILE" },
  ];
  expect(usages({ args })).toEqual(["t [options] [<from>] <point> <point> <cell>{9} <FILE>..."]);
  expect(usages({ unknown: "keep" })).toEqual(["t [options] [<args>...]"]);
});

test("a subcommand is optional, required, or an alternative to operands", () => {
  const commands = { go: {} };
  expect(usages({ commands })).toEqual(["t [options] [<command>]"]);
  expect(usages({ commands, requireCommand: true })).toEqual(["t [options] <command>"]);
  expect(usages({ commands, args: [{ name: "file" }] })).toEqual([
    "t [options] <file>",
    "t [options] <command>",
  ]);
});

test("a parent's required option stands where the parser takes it", () => {
  const options = { host: { required: true }, user: { required: true, global: true } };
  expect(usages({ options, commands: { go: {} } }, "go")).toEqual([
    "t --host <host> go [options] --user <user>",
  ]);
});

test("a built-in command needs none of the program's options", () => {
  expect(usages({ options: { host: { required: true } } }, "completion", "install")).toEqual([
    "t completion install [options] [<shell>]",
  ]);
});

test("`usage` replaces it all", () => {
  expect(usages({ usage: ["t A\nt B", "t C"], args: [{ name: "x" }] })).toEqual(["t A", "t B", "t C"]);
});
