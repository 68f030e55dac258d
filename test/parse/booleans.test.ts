import { expect, test } from "vitest";
import { app } from "../support/parsing.js";

const { values, codes, messages } = app({
  options: {
    flag: { short: "f", type: "boolean" },
    maybe: { short: "m", type: "boolean", nargs: "?" },
    must: { type: "boolean", nargs: 1 },
    cache: { type: "boolean", negatable: true, default: true },
    off: { type: "boolean", default: true, const: false },
    mode: { nargs: 0, const: "fast", default: "slow" },
    verbose: { short: "v", type: "count", max: 2 },
  },
  args: [{ name: "words", nargs: "*" }],
});

test.each([
  ...["true", "yes", "y", "t", "1", "on"].map((word) => [word, true]),
  ...["false", "no", "n", "f", "0", "off"].map((word) => [word, false]),
])("%s is %s, in any case", (word, value) => {
  for (const text of [word, word.toUpperCase()]) {
    expect(values(`--flag=${text} -m ${text} --must ${text}`)).toMatchObject({
      flag: value,
      maybe: value,
      must: value,
      words: [],
    });
  }
});

test("a boolean leaves the next word, unless its nargs say otherwise", () => {
  expect(values("--flag false")).toMatchObject({ flag: true, words: ["false"] });
  expect(values("--maybe file")).toMatchObject({ maybe: true, words: ["file"] });
  expect(codes("--must file")).toEqual(["invalid-value"]);
  expect(codes("--must")).toEqual(["missing-value"]);
});

test("one with an optional value can lead a cluster", () => {
  expect(values("-mf")).toMatchObject({ maybe: true, flag: true });
});

test("the last of --NAME and --no-NAME wins", () => {
  expect(values("--cache --no-cache").cache).toBe(false);
  expect(values("--no-cache --cache").cache).toBe(true);
  expect(codes("--no-flag")).toEqual(["unknown-option"]);
});

test("const is what a bare option stores", () => {
  expect(values("")).toMatchObject({ off: true, mode: "slow" });
  expect(values("--off --mode x")).toMatchObject({ off: false, mode: "fast", words: ["x"] });
});

test.each(["--flag=maybe", "--flag=", "--no-cache=true", "--mode=fast", "--verbose=2"])(
  "%s is invalid",
  (line) => {
    expect(codes(line)).toEqual(["invalid-value"]);
  },
);

test("a count keeps to its max", () => {
  expect(messages("-vvvv")).toEqual(["-v can be given at most 2 times"]);
});
