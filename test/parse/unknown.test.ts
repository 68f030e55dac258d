import { expect, test } from "vitest";
import { app } from "../support/parsing.js";

const options = { all: { short: "a", type: "boolean" } };

test("warn skips unknown options and surplus operands", () => {
  expect(app({ unknown: "warn", options }).ok("--url=x extra -az")).toMatchObject({
    values: { all: true },
    rest: [],
    warnings: [
      { code: "unknown-option", message: "unknown option '--url'" },
      { code: "unexpected-argument", message: "unexpected argument 'extra'" },
      { code: "unknown-option", message: "unknown option '-z' in '-az'" },
    ],
  });
});

test("keep puts them in rest, whole and in order", () => {
  const { ok } = app({ unknown: "keep", options, args: [{ name: "file" }] });
  expect(ok("--url=x one two -az -- -a")).toMatchObject({
    values: { all: false, file: "one" },
    rest: ["--url=x", "two", "-az", "-a"],
    warnings: [],
  });
});

test("subcommands inherit the setting, and can change it", () => {
  const { ok, codes } = app({ unknown: "keep", commands: { lax: {}, strict: { unknown: "error" } } });
  expect(ok("lax --x").rest).toEqual(["--x"]);
  expect(ok("--x strict").rest).toEqual(["--x"]);
  expect(codes("strict --x")).toEqual(["unknown-option"]);
});
