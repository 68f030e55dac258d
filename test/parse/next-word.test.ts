import { expect, test } from "vitest";
import { app } from "../support/parsing.js";

const { values, codes, messages, ok } = app({
  options: {
    name: { short: "n" },
    force: { short: "f", type: "boolean" },
    one: { short: "1", type: "boolean" },
    size: { type: "int", nargs: 2 },
    log: { nargs: "?", const: "out.log" },
    tone: { nargs: "?", default: "plain", env: "TONE" },
    any: { nargs: "*" },
    some: { nargs: "+" },
    color: { short: "c", nargs: "?", attached: true, const: "always" },
    define: { short: "D", attached: true },
  },
  args: [{ name: "words", nargs: "*" }],
  commands: { build: { aliases: ["b"] } },
});

test.each(["-x", "--other", "-p 80", "-fx", "-", "-5", "build", ""])(
  "a required value takes '%s'",
  (word) => {
    expect(values(["--name", word]).name).toBe(word);
    expect(values(["--some", word]).some).toEqual([word]);
  },
);

test.each(["--force", "-f", "--"])("a required value leaves %s, and the error shows the = form", (word) => {
  expect(messages(["--name", word])).toEqual([
    `--name needs a value; for one that starts with a dash, write --name=${word}`,
  ]);
});

test.each([
  "--name",
  "--name --size=1 2",
  "--name -fnx",
  "--name -1",
  "--size 1",
  "--size 1 -f",
  "--some",
  "-D",
])("%s lacks a value", (line) => expect(codes(line)).toEqual(["missing-value"]));

test("a fixed number of values takes no more", () => {
  expect(values("--size 3 -4 5")).toMatchObject({ size: [3, -4], words: ["5"] });
  expect(values("--size=3 4 5")).toMatchObject({ size: [3, 4], words: ["5"] });
});

test("optional values stop at a dash, but not at - or a negative number", () => {
  expect(values("--any a - -5 -.5e3 -f z")).toMatchObject({ any: ["a", "-", "-5", "-.5e3"], words: ["z"] });
  expect(values("--some a z -- c")).toMatchObject({ some: ["a", "z"], words: ["c"] });
  expect(values("--log -1")).toMatchObject({ log: "out.log", one: true });
  expect(codes("--log -x")).toEqual(["unknown-option"]);
});

test("optional values stop at a subcommand's name, where one can stand", () => {
  expect(ok("--any x b")).toMatchObject({ command: ["build"], values: { any: ["x"] } });
  expect(ok("x --log build")).toMatchObject({ command: [], values: { log: "build" } });
});

test("an attached value counts only in the same word", () => {
  expect(values("--color never")).toMatchObject({ color: "always", words: ["never"] });
  expect(values("--color=never -Dx")).toMatchObject({ color: "never", define: "x" });
  expect(messages("-D x")).toEqual(["-D needs a value in the same word: -D=VALUE"]);
});

test("an option that comes bare and has no const is given, and holds its default", () => {
  expect(ok("--tone loud --tone", { TONE: "soft" })).toMatchObject({
    values: { tone: "plain" },
    sources: { tone: "argv" },
  });
});
