import { expect, test } from "vitest";
import { app } from "../support/parsing.js";

const { values, codes } = app({
  options: {
    name: {},
    once: { repeat: "error" },
    tag: { repeat: "collect", default: ["x"] },
    only: { delimiter: ",", default: ["all"] },
    ids: { type: "int", delimiter: ":", repeat: "last" },
    pair: { nargs: 2 },
    any: { nargs: "*", default: ["x"] },
  },
});

test("by default the last occurrence wins", () => {
  expect(values("--name a --name b --pair a b --pair c d")).toMatchObject({ name: "b", pair: ["c", "d"] });
  expect(values("--ids 1:2 --ids 3").ids).toEqual([3]);
});

test("repeat: error reports an option once", () => {
  expect(codes("--once a --once a --once a")).toEqual(["repeated"]);
});

test("given values collect, and replace the default", () => {
  expect(values("--tag a --only a,,b --any a b --tag b --only c --any c")).toMatchObject({
    tag: ["a", "b"],
    only: ["a", "", "b", "c"],
    any: ["a", "b", "c"],
  });
});

test("a list can be emptied", () => {
  expect(values("--only= --any")).toMatchObject({ only: [], any: [] });
});

test("each item is checked", () => {
  expect(codes("--ids 1:x::2")).toEqual(["invalid-value", "invalid-value"]);
});

test("changing a result does not change the next one", () => {
  const first = values("");
  first.tag.push("y");
  first.pair.push("y");
  expect(values("")).toMatchObject({ tag: ["x"], pair: [] });
});
