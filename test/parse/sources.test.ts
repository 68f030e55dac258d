import { expect, test } from "vitest";
import { app } from "../support/parsing.js";

const { ok, values, messages } = app({
  options: {
    port: { type: "int", default: 80, env: "PORT" },
    debug: { type: "boolean", env: "DEBUG" },
    verbose: { type: "count", env: "VERBOSE" },
    tags: { delimiter: ",", env: "TAGS" },
    size: { type: "int", nargs: 2, env: "SIZE" },
    big: { type: "int64", default: 1 },
    name: {},
  },
  args: [
    { name: "host", required: false, env: "HOST" },
    { name: "loud", type: "boolean", required: false },
  ],
});

test("an absent value is false, 0, [] or undefined", () => {
  expect(values("")).toStrictEqual({
    port: 80,
    debug: false,
    verbose: 0,
    tags: [],
    size: [],
    big: 1n,
    name: undefined,
    host: undefined,
    loud: false,
  });
});

test.each([
  ["--port 80", { PORT: "junk" }, 80, "argv"],
  ["", { PORT: "0x10" }, 16, "env"],
  ["", { PORT: "" }, 80, "default"],
])("the line beats the environment, which beats the default: '%s' %j", (line, env, port, source) => {
  expect(ok(line, env)).toMatchObject({ values: { port }, sources: { port: source } });
});

test("a variable is read as its type", () => {
  const env = { DEBUG: "Yes", VERBOSE: "2", TAGS: "a,b", SIZE: "3 4", HOST: "h" };
  expect(values("", env)).toMatchObject({
    debug: true,
    verbose: 2,
    tags: ["a", "b"],
    size: [3, 4],
    host: "h",
  });
});

test("an error names the variable", () => {
  expect(messages("", { PORT: "x", SIZE: "3" })).toEqual([
    "invalid value 'x' for --port (from PORT): expected an integer",
    "invalid value '3' for --size (from SIZE): expected 2 values",
  ]);
});

test.each([
  [{ const: true }, "true", true],
  [{ const: true, type: "int" }, "false", undefined],
  [{ const: true, negatable: true, default: "x" }, "false", false],
  [{ const: "always", negatable: true }, "true", "always"],
  [{ const: true, negatable: true }, "yes", "yes"],
  [{ const: true, choices: ["true"] }, "true", "true"],
  [{ const: true, required: true }, "false", "false"],
  [{ const: "always" }, "true", "true"],
  [{ const: true, parse: (text) => `<${text}>` }, "true", "<true>"],
])("the optional value of %j reads a variable's '%s' as %j", (option, text, value) => {
  const { values } = app({ options: { open: { nargs: "?", env: "OPEN", ...option } } });
  expect(values("", { OPEN: text }).open).toBe(value);
});
