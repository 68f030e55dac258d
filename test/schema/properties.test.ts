import { expect, test } from "vitest";
import { defineCli, parse, SchemaError } from "../../src/index.js";
import { COMMAND_KEYS, OPTION_KEYS, PROGRAM_KEYS } from "../../src/schema/keys.js";
import { Random } from "../support/random.js";
import { randomSchema } from "../support/schemas.js";

const KEYS = Object.keys({ ...OPTION_KEYS, ...COMMAND_KEYS, ...PROGRAM_KEYS });
const JUNK = [
  null,
  undefined,
  true,
  0,
  -1,
  1.5,
  Number.NaN,
  1n,
  "",
  "*",
  "x",
  [],
  [null],
  [[]],
  {},
  { a: null },
  String,
];

function objectsIn(value) {
  return typeof value === "object" && value !== null
    ? [value, ...Object.values(value).flatMap(objectsIn)]
    : [];
}

test("a schema with junk in it is a SchemaError, or else it works", () => {
  const outcomes = new Set();
  for (let seed = 0; seed < 1000; seed++) {
    const random = new Random(seed);
    const schema = randomSchema(random);
    const target = random.pick(objectsIn(schema));
    target[random.pick(random.chance(50) ? KEYS : Object.keys(target)) ?? 0] = random.pick(JUNK);
    try {
      const cli = defineCli(schema);
      for (const line of [[], ["--help"]]) parse(cli, line, { env: {} });
      outcomes.add("works");
    } catch (error) {
      outcomes.add(error instanceof SchemaError ? "refused" : `seed ${seed}: ${error.stack}`);
    }
  }
  expect([...outcomes].sort()).toEqual(["refused", "works"]);
});
