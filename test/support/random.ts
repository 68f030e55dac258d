/** A seeded source of choices, so that a failing case can be made again from its number. */
export class Random {
  #state;

  constructor(seed) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1) >>> 0;
  }

  /** From 0 up to, but not including, `limit`. */
  below(limit) {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.#state / 2 ** 32) * limit);
  }

  chance(percent) {
    return this.below(100) < percent;
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  /** Different items, at least `least` and at most `most` of them. */
  some(items, least, most) {
    const left = [...items];
    const count = Math.min(least + this.below(most - least + 1), left.length);
    return Array.from({ length: count }, () => left.splice(this.below(left.length), 1)[0]);
  }
}

/** The seeds of a property test. ARGLOOM_TEST_SEED is the first, and ARGLOOM_TEST_CASES is how many. */
export function seeds(usualCount) {
  const first = Number(process.env.ARGLOOM_TEST_SEED ?? 0);
  return Array.from(
    { length: Number(process.env.ARGLOOM_TEST_CASES ?? usualCount) },
    (_, index) => first + index,
  );
}
