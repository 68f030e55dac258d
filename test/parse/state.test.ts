import { expect, test } from "vitest";
import { formatState } from "../../src/index.js";
import { app } from "../support/parsing.js";

test("formatState gives every value with its source", () => {
  const { cli, ok } = app({
    options: { size: { type: "uint64", default: 1 }, url: { env: "URL", parse: (text) => new URL(text) } },
    commands: { get: { unknown: "keep", options: { tag: { nargs: "*" }, name: {} } } },
  });
  expect(formatState(cli, ok("get extra --tag a b", { URL: "file:///x" }))).toBe(`app get
  size = 1 (default)
  url  = "file:///x" (env URL)
  tag  = ["a", "b"] (argv)
  name = undefined (default)
  rest: ["extra"]
`);
});

test("a value that JSON cannot hold does not break it", () => {
  const { cli, ok } = app({ args: [{ name: "id", parse: (text) => ({ id: BigInt(text) }) }] });
  expect(formatState(cli, ok("1"))).toContain("id = [object Object] (argv)");
});

test.each([
  [(text) => new RegExp(text), "/ab/"],
  [(text) => new Set(text), '["a", "b"]'],
  [(text) => new Map([[text, 1]]), '[["ab", 1]]'],
])("the result of %s shows what it holds", (parse, shown) => {
  const { cli, ok } = app({ args: [{ name: "x", parse }] });
  expect(formatState(cli, ok("ab"))).toContain(`x = ${shown} (argv)`);
});
