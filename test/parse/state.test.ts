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
  const itself = {};
  itself.again = itself;
  const { cli, ok } = app({
    args: [{ name: "id", parse: (text) => (text === "1" ? { id: BigInt(text) } : itself) }],
  });
  expect(formatState(cli, ok("1"))).toContain('id = {"id":"1"} (argv)');
  expect(formatState(cli, ok("2"))).toContain("id = [object Object] (argv)");
});

test.each([
  [(text) => new RegExp(text), "/ab/"],
  [(text) => new Set(text), '["a", "b"]'],
  [(text) => new Map([[text, 1]]), '[["ab", 1]]'],
])("the result of %s shows what it holds", (parse, shown) => {
  const { cli, ok } = app({ args: [{ name: "x", parse }] });
  expect(formatState(cli, ok("ab"))).toContain(`x = ${shown} (argv)`);
});

test("a map of 64-bit values is shown whole", () => {
  const { cli, ok } = app({ options: { limit: { pairs: "=", type: "int64" } } });
  expect(formatState(cli, ok("--limit a=1"))).toContain('{"a":"1"}');
});
