// Tab offers only what the parser accepts there.
import { expect, test } from "vitest";
import { complete } from "../../src/complete/complete.js";
import { createModel } from "../../src/model/command.js";
import { interpret } from "../../src/parse/interpret.js";
import { quoted } from "../../src/text/printable.js";
import { Random } from "../support/random.js";
import { randomPartialLine, randomSchema } from "../support/schemas.js";

const FIRST_SEED = Number(process.env.ARGLOOM_TEST_SEED ?? 0);
const FILLER = "filler";

/** What typing more cannot mend. */
function faults(model, words) {
  const { errors = [] } = interpret(model, words, {});
  return errors.filter(({ code, message }) => !code.startsWith("missing-") && !message.includes(FILLER));
}

test("a line that had no fault has none after any candidate", async () => {
  let checked = 0;
  for (let seed = FIRST_SEED; seed < FIRST_SEED + 150; seed++) {
    const random = new Random(seed);
    const model = createModel(randomSchema(random), { builtinCommands: random.chance(30) });
    for (let count = 0; count < 20; count++) {
      const words = randomPartialLine(random, model);
      const { prefix, candidates } = await complete(model, words, async () => []);
      const before = words.slice(0, -1);
      // What is typed of the last word may itself be at fault, as may a finished item of a list.
      const typed = prefix === "" ? before : [...before, prefix + FILLER];
      if (/[,:]/.test(prefix) || faults(model, typed).length > 0) continue;
      for (const { value, kind } of candidates.filter(({ value }) => !before.includes(value))) {
        const word = kind === "option" && value.endsWith("=") ? value + FILLER : value;
        // Which arg an operand is depends on how many follow it.
        const endings = [0, 1, 2, 3, 4, 5].map((length) => Array(length).fill(FILLER));
        const outcomes = endings.map((ending) =>
          faults(model, [...before, word, ...ending]).filter(
            ({ code, message }) =>
              code !== "invalid-value" || message.includes(quoted(value.slice(prefix.length))),
          ),
        );
        const fewest = outcomes.find((errors) => errors.length === 0) ?? outcomes[0];
        expect(fewest, `seed ${seed}: ${JSON.stringify([...before, value])}`).toEqual([]);
        checked++;
      }
    }
  }
  expect(checked).toBeGreaterThan(2000);
});
