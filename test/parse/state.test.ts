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
