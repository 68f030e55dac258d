import fc from "fast-check";
import { expect, test } from "vitest";
import { defineCli, parse } from "../../src/index.js";
import { modelOf } from "../../src/model/cli.js";
import { app } from "../support/parsing.js";
import { Random } from "../support/random.js";
import { randomPartialLine, randomSchema } from "../support/schemas.js";

const anyText = fc.string({ unit: "binary" });

test("any line gives a result, and is left as it was", () => {
  const noise = fc.sample(fc.tuple(fc.constantFrom("", "-", "--"), anyText), { seed: 1, numRuns: 200 });
  const statuses = new Set();
  for (let seed = 0; seed < 100; seed++) {
    const random = new Random(seed);
    const cli = defineCli(randomSchema(random));
    for (let line = 0; line < 20; line++) {
      const words = randomPartialLine(random, modelOf(cli), 8);
      if (random.chance(30)) words.splice(random.below(words.length), 0, random.pick(noise).join(""));
      const { status, errors = [] } = parse(cli, Object.freeze(words), { env: {} });
      statuses.add(status);
      expect(errors.length > 0, `seed ${seed}`).toBe(status === "error");
      for (const { message } of errors) expect(message, `seed ${seed}`).not.toMatch(/\p{Cc}|undefined/u);
    }
  }
  expect([...statuses].sort()).toEqual(["error", "help", "ok", "version"]);
});

test("values that are written as a line parse back the same", () => {
  const { values } = app({
    options: {
      text: { short: "t" },
      int: { short: "i", type: "int" },
      big: { short: "b", type: "int64" },
      number: { short: "n", type: "number" },
      flag: { short: "f", type: "boolean" },
      list: { short: "l", repeat: "collect" },
    },
    args: [{ name: "words", nargs: "*" }],
  });
  const text = fc.oneof(anyText, fc.constantFrom("--", "-", "-t", "--help", "=", "completion", "-1"));
  const wanted = fc.record({
    text,
    int: fc.maxSafeInteger(),
    big: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
    number: fc.double({ noNaN: true, noDefaultInfinity: true }).filter((number) => !Object.is(number, -0)),
    flag: fc.boolean(),
    list: fc.array(text),
    words: fc.array(text),
  });

  function write(random, key, value) {
    const name = random.pick([`--${key}`, `-${key[0]}`]);
    const canStandApart = typeof value === "string" ? !value.startsWith("-") : typeof value !== "boolean";
    return canStandApart && random.chance(50) ? [name, `${value}`] : [`${name}=${value}`];
  }

  const roundTrip = fc.property(wanted, fc.nat(), ({ words, ...options }, seed) => {
    const random = new Random(seed);
    const line = random
      .some(Object.entries(options), 6, 6)
      .flatMap(([key, value]) => [value].flat().flatMap((item) => write(random, key, item)));
    expect(values([...line, "--", ...words])).toEqual({ ...options, words });
  });
  fc.assert(roundTrip, { seed: 1, numRuns: 500 });
});
