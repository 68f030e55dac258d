import { expect, test } from "vitest";
import { nearest } from "../../src/text/suggest.js";

const NAMES = ["--verbose", "--version", "--color", "-v"];

test.each([
  ["--verbos", "--verbose"],
  ["--vresion", "--version"],
  ["--colour", "--color"],
  ["--col", "--color"],
  ["-V", "-v"],
  ["-x", undefined],
  ["--output", undefined],
])("%s suggests %s", (typed, name) => expect(nearest(typed, NAMES)).toBe(name));
