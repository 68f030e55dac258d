import { expect, test } from "vitest";
import { app } from "../support/parsing.js";

const words = app({
  options: { force: { short: "f", type: "boolean" } },
  args: [{ name: "words", nargs: "*" }],
});

test("options and operands mix", () => {
  expect(words.values("a -f - -5 -0x1f")).toEqual({ force: true, words: ["a", "-", "-5", "-0x1f"] });
});

test("the first -- ends options, and later ones are data", () => {
  expect(words.values("a -- -f -- --help")).toEqual({ force: false, words: ["a", "-f", "--", "--help"] });
});

test("required operands may follow a variadic one", () => {
  const copy = app({ args: [{ name: "from", nargs: "+" }, { name: "to" }] });
  expect(copy.values("a b c")).toEqual({ from: ["a", "b"], to: "c" });
  expect(copy.messages("a")).toEqual(["missing required operand <to>"]);
});

test("optional operands get what the required ones leave, leftmost first", () => {
  const { values, messages } = app({
    args: [{ name: "from", default: "." }, { name: "to" }, { name: "mode", required: false }],
  });
  expect(values("a")).toEqual({ from: ".", to: "a", mode: undefined });
  expect(values("a b")).toEqual({ from: "a", to: "b", mode: undefined });
  expect(messages("a b c d e")).toEqual(["unexpected argument 'd'", "unexpected argument 'e'"]);
});

test("an operand with a fixed number of words needs them all", () => {
  const { values, messages } = app({ args: [{ name: "point", type: "int", nargs: 2 }] });
  expect(values("1 -2")).toEqual({ point: [1, -2] });
  expect(messages("1")).toEqual(["<point> needs 2 values, got 1"]);
});

test("with optionsFirst, every word after the first operand is one", () => {
  const sudo = app({ ...words.cli.schema, optionsFirst: true });
  expect(sudo.values("-f ls -f -- --help")).toEqual({ force: true, words: ["ls", "-f", "--", "--help"] });
});
