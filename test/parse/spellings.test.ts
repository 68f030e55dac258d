import { expect, test } from "vitest";
import { app } from "../support/parsing.js";

const { values, codes, messages } = app({
  options: {
    name: { short: "n", aliases: ["--title", "-T"] },
    force: { short: "f", type: "boolean" },
    all: { short: "a", type: "boolean" },
    verbose: { short: "v", type: "count" },
    fast: { short: "fa", type: "boolean" },
    jobs: { short: "j", long: false, type: "int" },
    dryRun: { long: "dry-run", type: "boolean" },
    smile: { short: "😀", type: "boolean" },
  },
  args: [{ name: "words", nargs: "*" }],
});

test.each(["--name x", "--name=x", "-n x", "-nx", "-n=x", "--title x", "-Tx", "-an x", "-anx", "-an=x"])(
  "%s gives the value",
  (line) => expect(values(line)).toMatchObject({ name: "x", words: [] }),
);

test.each([
  ["--name=a=b", "a=b"],
  ["-nk=v", "k=v"],
  ["-n==v", "=v"],
  ["--name=", ""],
  ["-n=", ""],
  ["-naf", "af"],
])("%s keeps the rest of its word whole", (line, name) => {
  expect(values(`${line} next`)).toMatchObject({ name, all: false, words: ["next"] });
});

test("a cluster sets each of its letters", () => {
  expect(values("-avvf😀 -v")).toMatchObject({ all: true, force: true, smile: true, verbose: 3 });
});

test("an exact several-letter short name beats a cluster", () => {
  expect(values("-fa")).toMatchObject({ fast: true, force: false, all: false });
  expect(values("-fav")).toMatchObject({ fast: false, force: true, all: true });
});

test("long renames an option or takes its long name away, and the key stays", () => {
  expect(values("--dry-run -j2")).toMatchObject({ dryRun: true, jobs: 2 });
  expect(codes("--dryRun --jobs=2")).toEqual(["unknown-option", "unknown-option"]);
});

test.each(["--forc", "--fo", "--froce", "--FORCE", "-force"])("%s is not taken for --force", (line) => {
  expect(messages(line)).toEqual([`unknown option '${line}'; did you mean '--force'?`]);
});

test("an error in a cluster names the letter", () => {
  expect(messages("-avz")).toEqual([
    "unknown option '-z' in '-avz'; for an operand that starts with a dash, write '--' before it",
  ]);
});
