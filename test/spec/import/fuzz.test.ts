import { test } from "vitest";
import { Random } from "../../support/random.js";
import { mutate } from "./mutate.js";
import { imported, LAYOUTS, pageText } from "./support.js";

const PAGES = LAYOUTS.map(pageText);
const CASES = Number(process.env.ARGLOOM_FUZZ_CASES ?? 200);

test("any damaged page gives a draft that loads", { timeout: CASES * 200 }, async () => {
  for (let seed = 0; seed < CASES; seed++) {
    await imported(mutate(new Random(seed), PAGES)).catch((cause) => {
      throw new Error(`seed ${seed}`, { cause });
    });
  }
});
