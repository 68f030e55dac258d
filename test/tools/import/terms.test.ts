import { expect, test } from "vitest";
import { imported, optionsOf } from "./support.js";

const page = (...rows) => imported(`Usage: tool [options]\n${rows.map((row) => `  ${row}\n`).join("")}`);
const cobra = (...rows) =>
  imported(`Usage:\n  tool [flags]\n\nFlags:\n${rows.map((row) => `  ${row}\n`).join("")}`);

test.each([
  ["--x <file> PDF with the curve", { type: "file", help: "PDF with the curve" }],
  ["--x <text> RGB HEX colour", { metavar: "text", help: "RGB HEX colour" }],
  ["--x <a list> (EC) TLS curves", { metavar: "a list", help: "(EC) TLS curves" }],
  ["--x <file> PDF", { type: "file", help: "PDF" }],
  ["--x=<file> PDF chart", { type: "file", help: "PDF chart" }],
  ["--x <k> <v> JSON pair", { metavar: "k v", nargs: 2, help: "JSON pair" }],
  ["--x HTTP only", { type: "boolean", help: "HTTP only" }],
  ["--x Quietly", { type: "boolean", help: "Quietly" }],
])("where values are in angle brackets, one space ends the term in %s", async (row, x) => {
  const { spec, guesses, unplaced } = await page(row, "--other <name>      Something");
  expect([spec.options.x, guesses, unplaced]).toEqual([x, [], []]);
});

test("where values are in capitals, only the first such word is one, and that is a guess", async () => {
  const { spec, guesses } = await page("--glaze=NAME  coat", "--mark TEXT RGB HEX colour of it");
  expect(spec.options.mark).toEqual({ metavar: "TEXT", help: "RGB HEX colour of it" });
  expect(guesses).toEqual(["3: 'TEXT' is read as a value"]);
});

test("the column of the other rows' help settles where a term ends", async () => {
  const { spec, guesses } = await page(
    "-a      All of it",
    "-c cone Heat to this",
    "--plain TCP only, no TLS",
  );
  expect([spec.options.c.metavar, spec.options.plain.type, guesses]).toEqual(["cone", "boolean", []]);
});

test("bare words are one value, as a wrong count would hide every option from Tab", async () => {
  const { spec, guesses } = await page("--out OUTPUT FILE  where", "--in FILE or DIR   whence");
  expect([spec.options.out.nargs, spec.options.in.nargs]).toEqual([undefined, undefined]);
  expect(guesses).toEqual(["2: 'OUTPUT FILE' is read as one value"]);
});

test.each([
  ["-S[<key>]", { nargs: "?", attached: true }],
  ["-S <host[,host]...>", { metavar: "host[,host]..." }],
  ["-S N, -NUM, --span=N", { short: "S" }],
])("the term %s", async (term, keys) => {
  const [option] = Object.values(await optionsOf(`${term}  help`));
  expect(option).toMatchObject({ ...keys, help: "help" });
  expect(option.nargs).toBe(keys.nargs);
});

test("under cobra, any words after a name stand for one value", async () => {
  const { spec, guesses } = await cobra(
    "-e, --every --follow   How often",
    "    --since 2h or 3d   How far",
    "    --follow   Go on",
  );
  expect(spec.options).toEqual({
    every: { short: "e", help: "How often" },
    since: { metavar: "2h or 3d", help: "How far" },
    follow: { type: "boolean", help: "Go on" },
  });
  expect(guesses).toEqual(["5: '--follow' is read as the name of a value"]);
});

test("under optionator, a value is named by its type", async () => {
  expect(await optionsOf("--tag [String]  a", "--conf path::String  b", "--jobs Int  c")).toEqual({
    tag: { repeat: "collect", help: "a" },
    conf: { type: "file", metavar: "path", help: "b" },
    jobs: { type: "int", help: "c" },
  });
});

test.each([
  "Phase: {raw|bisque|glazed}",
  "The {raw, bisque, glazed} phase",
  "Phase [raw|bisque|glazed]",
  "Phase (raw/bisque/glazed)",
  "Phase (raw, bisque, or glazed)",
  "Phase: raw, bisque or glazed",
  "Phase raw|bisque|glazed",
  "Phase - either: raw, bisque, or glazed",
  "Phase. Valid phases are 'raw', 'bisque' (the usual) and 'glazed'.",
])("the values in %j are offered", async (help) => {
  expect((await optionsOf(`--x X  ${help}`)).x.complete).toEqual(["raw", "bisque", "glazed"]);
});

test.each(["Read it, sort it, and stop", "Like `a | b` in a shell", "A name (e.g. one, two, three)"])(
  "%j lists no values",
  async (help) => expect((await optionsOf(`--x X  ${help}`)).x.complete).toBeUndefined(),
);

test("a synopsis gives the values of bare rows, and the options that have no row", async () => {
  const { spec, unplaced } = await imported(`Usage:
tool [<pot> ...]

Options:
[-W|--wet|--no-wet|--wet-rim] [--shelf <top|middle|bottom>]
[-t|--tag <name> [-t|--tag <name> ...]]

  -W|--wet
    Not dry.

  --shelf
    Where.

  -t|--tag
    A label.
`);
  expect(spec.options).toEqual({
    wet: { short: "W", type: "boolean", negatable: true, help: "Not dry" },
    shelf: { choices: ["top", "middle", "bottom"], help: "Where" },
    tag: { short: "t", metavar: "name", repeat: "collect", help: "A label" },
    "wet-rim": { type: "boolean" },
  });
  expect(unplaced).toEqual([]);
});

test("a name with one dash that has a row is no cluster", async () => {
  const { spec } = await imported("usage: tool [-depth] [-ab] [-options]\n  -depth  Go down first\n");
  expect(Object.keys(spec.options)).toEqual(["depth", "a", "b"]);
});

test("a long list that shows no value at all is reported", async () => {
  const rows = Array.from({ length: 30 }, (_, index) => `--name-${index}  Help`);
  expect((await page(...rows)).guesses).toEqual(["2: no row shows a value, so each is read as a switch"]);
  expect((await page(...rows, "--out FILE  Help")).guesses).toEqual([]);
});
