import { expect, test } from "vitest";
import { imported, optionsOf } from "./support.js";

test.each([
  ["--x=FILE", { type: "file" }],
  ["--x <outputDir>", { type: "dir", metavar: "outputDir" }],
  ["--x PROFILE", { metavar: "PROFILE" }],
  ["--x=[FILE]", { type: "file", nargs: "?", attached: true }],
  ["--x=a|b", { choices: ["a", "b"] }],
  ["--x <a|b>", { complete: ["a", "b"] }],
  ["--x [A ...]", { metavar: "A", nargs: "*" }],
  ["--x <A> <A> <A>", { metavar: "A", nargs: 3 }],
  ["--x, --x=first", { metavar: "first", nargs: "?", attached: true }],
  ["--[no-]x", { type: "boolean", negatable: true }],
  ["-., --x", { short: ".", type: "boolean" }],
  ["--x=false:", { type: "boolean" }],
  ["--x='all':", { default: "all" }],
])("the term %s", async (term, keys) => {
  expect(await optionsOf(`${term}  help`)).toEqual({ x: { ...keys, help: "help" } });
});

test.each([
  ["--x X  help (default: the newest one)", { defaultLabel: "the newest one" }],
  ["--x X  help (default: $TOOL_X)", { env: "TOOL_X" }],
  ["--x int  help (default: unlimited)", { type: "int", defaultLabel: "unlimited" }],
  ["--x {a,b}  help (default: c)", { choices: ["a", "b"], defaultLabel: "c" }],
  ['--x <x>  help (default: ["a","b"])', { repeat: "collect", default: ["a", "b"] }],
  ["--x X  help (default: 010)", { default: "010" }],
  ["--x X  help [deprecated: use --y]", { deprecated: "use --y" }],
])("the notes in %s", async (row, keys) => {
  expect(await optionsOf(row)).toEqual({ x: { ...keys, help: "help" } });
});

test("help that says an option may come again keeps it in Tab", async () => {
  const { x, y } = await optionsOf("--x X  may be repeated", "--y    can be given multiple times");
  expect([x.repeat, y.type]).toEqual(["collect", "count"]);
});

test("long help is cut after its first sentence, and a table in it stays one", async () => {
  const { x } = await optionsOf(
    "--x X  Pick a way (e.g. the first. Or not). There are several, and each of them is:",
    "           a   all of it",
    "           n   none",
  );
  expect(x.help).toBe("Pick a way (e.g. the first. Or not)");
  expect(x.description).toBe("There are several, and each of them is:\n\n```\na   all of it\nn   none\n```");
});

test("a name goes to the first row that has it", async () => {
  const options = await optionsOf("--style=WORD  any", "-p, --style=slash  one", "-x  short", "--x  long");
  expect(options).toEqual({
    style: { metavar: "WORD", help: "any" },
    p: { long: false, short: "p", type: "boolean", help: "one" },
    x: { long: false, short: "x", type: "boolean", help: "short" },
    "x:long": { long: "x", type: "boolean", help: "long" },
  });
});

test("a bare row and one with a value make the value optional", async () => {
  const { time } = await optionsOf("--time       show it", "--time=WORD  show that one");
  expect(time).toMatchObject({ nargs: "?", attached: true, description: "`--time=WORD`: show that one" });
});

test("long names may have a column of their own", async () => {
  expect(await optionsOf("-f FORMAT    --format=FORMAT  how", "             --plain          so")).toEqual({
    format: { short: "f", help: "how" },
    plain: { type: "boolean", help: "so" },
  });
});

test("a name alone on its line may follow the row for `--`", async () => {
  const options = await optionsOf(
    "--all     help",
    "--        no more",
    "--very-long-name",
    "          help",
  );
  expect(Object.keys(options)).toEqual(["all", "very-long-name"]);
});

test.each([":", "="])("%s may part a term from its help", async (mark) => {
  const rows = [`--in <dir> ${mark} one`, `--all      ${mark} two`, `--to name  ${mark} three`];
  expect(await optionsOf(...rows, "--very-long-name", `           ${mark} four`)).toEqual({
    in: { type: "dir", help: "one" },
    all: { type: "boolean", help: "two" },
    to: { metavar: "name", help: "three" },
    "very-long-name": { type: "boolean", help: "four" },
  });
});

test("a range of digits takes no value", async () => {
  expect((await optionsOf("-0 ... -9  how hard"))[0].nargs).toBeUndefined();
});

test("a stray comma does not join two rows", async () => {
  expect(Object.keys(await optionsOf("-a,        one", "-b, --big  two"))).toEqual(["a", "big"]);
});

test("a long name may follow a family of short ones", async () => {
  expect((await optionsOf("-WIDTH, --width=WIDTH  help")).width).toEqual({ help: "help" });
});

test("names that objects have of themselves are ordinary", async () => {
  const options = await optionsOf("--__proto__  a", "--constructor=X  b");
  expect(Object.keys(options)).toEqual(["__proto__", "constructor"]);
});

test("under clap before version 4, an ellipsis repeats the option", async () => {
  const { spec } = await imported(
    "tool 1.2.0\nA. Name <a@example.com>\n\nUSAGE:\n    tool [OPTIONS]\n\nOPTIONS:\n    --glob <GLOB>...    help\n",
  );
  expect(spec).toEqual({
    name: "tool",
    version: "1.2.0",
    authors: ["A. Name <a@example.com>"],
    builtins: { version: false },
    options: { glob: { repeat: "collect", help: "help" } },
  });
});

test("options that text only mentions are not taken", async () => {
  const { spec, unplaced } = await imported(`Call it so:

    --real "a sample"

Usage: tool [options]

Options:
  --real=X         is like
                   --imagined, but real
  -NUM             the same as --real=NUM
  --with-PACKAGE   a whole family
`);
  expect(spec.options).toEqual({ real: { metavar: "X", help: "is like --imagined, but real" } });
  expect(unplaced).toEqual(["-NUM             the same as --real=NUM", "--with-PACKAGE   a whole family"]);
});

test("a placeholder that looks like one of yargs' tags does not change the layout", async () => {
  const { all, most } = await optionsOf("--all  help", "--most [number]");
  expect([all.type, most.nargs]).toEqual(["boolean", "?"]);
});

test("words that yargs cut in two are mended", async () => {
  const { spec } = await imported(`Options:
  --long  This is help that goes on past the edge of the page and so gets wrappe
          d in the middle of a word, and then once more at a place where a space
           follows, and after that it has to go on for yet another line to be su
          re                                                           [boolean]
`);
  expect(spec.options.long.help).toMatch(/gets wrapped in .* a space follows, .* be sure$/);
});
