// Holds Tab to the real commander, on random programs.
import { describe, expect, test } from "vitest";
import { scan } from "../../../src/parse/scanner.js";
import { spellingsOf } from "../../../src/schema/spellings.js";
import { Random, seeds } from "../../support/random.js";
import { COMMANDERS } from "../libraries.js";
import { offered } from "../support.js";
import { randomProgram } from "./random-program.js";
import { modelFor } from "./support.js";

const SEEDS = seeds(40);
const SHOWS_HELP = ["commander.help", "commander.helpDisplayed"];

function scanned({ root, grammar }, words) {
  return scan(root, grammar, words);
}

/** Adds the values that the last options cannot do without. */
async function finished(model, words) {
  if (!scanned(model, words).needsValue) return words;
  return finished(model, [...words, (await offered(model, [...words, ""]))[0]]);
}

describe.each(COMMANDERS)("commander %s", (_version, library) => {
  function subject(seed, choices) {
    const create = () => randomProgram(new Random(seed), { choices, library });
    const { program, flags, commands } = create();
    // Before 13.1, commander keeps the values of one parse for the next.
    const parse = (words) => create().parse(words);
    return { model: modelFor(program), parse, flags, commands, random: new Random(seed + 1) };
  }

  test("commander accepts every candidate where it was offered", async () => {
    let checked = 0;
    for (const seed of SEEDS) {
      const { model, parse, random } = subject(seed, true);
      const line = [];
      while (line.length < 7) {
        const flag = random.pick([...(await offered(model, [...line, "-"])), "--unknown"]);
        const typed = ["", "-", `${flag}=`, `${flag}v`];
        const all = (await Promise.all(typed.map((word) => offered(model, [...line, word])))).flat();
        const goingOn = [];
        for (const candidate of all.filter((word) => word !== "completion")) {
          const words = await finished(model, [...line, candidate]);
          const { error } = parse(words);
          expect([undefined, ...SHOWS_HELP], `seed ${seed}: ${words.join(" ")}`).toContain(error);
          if (error !== "commander.helpDisplayed" && candidate !== "help") goingOn.push(candidate);
          checked++;
        }
        if (goingOn.length === 0) break;
        line.push(random.pick(goingOn));
      }
    }
    expect(checked).toBeGreaterThan(SEEDS.length * 15);
  });

  test("Tab and commander agree on which option or operand gets each word", () => {
    let compared = 0;
    for (const seed of SEEDS) {
      const { model, parse, flags, commands, random } = subject(seed, false);
      for (let attempt = 0; attempt < 20; attempt++) {
        const words = [];
        for (let left = random.below(8); left > 0; left--) {
          const { spellings, commands: children } = scanned(model, words).command;
          const flag = random.pick([...spellings.keys(), ...spellings.keys(), ...flags]);
          const child = random.pick([...children.map(({ name }) => name), random.pick(commands)]);
          const value = `${flag.startsWith("--") ? "=" : ""}w${left}`;
          const attached = spellings.get(flag)?.maxValues > 0 ? flag + value : flag;
          words.push(
            random.pick([flag, flag, flag, attached, child, child, `w${left}`, `w${left}`, "-", "--"]),
          );
        }
        const theirs = parse(words);
        if (theirs.error !== undefined || theirs.command === undefined) continue;

        const ours = scanned(model, words);
        ours.finish();
        const place = `seed ${seed}: ${words.join(" ")}`;
        const ourUses = ours.occurrences.flatMap(({ option, values }) =>
          (values.length > 0 ? values.map(({ text }) => text) : [null]).map((value) => ({
            flags: spellingsOf(option),
            value,
          })),
        );
        for (const { option, value } of theirs.uses) {
          const index = ourUses.findIndex(
            (use) => use.value === (value ?? null) && use.flags.some((flag) => option.is(flag)),
          );
          expect(index, `${place}: ${option.flags} got ${value}`).not.toBe(-1);
          ourUses.splice(index, 1);
        }
        expect(ourUses, place).toEqual([]);
        expect(
          ours.operands.map(({ text }) => text),
          place,
        ).toEqual(theirs.operands);
        expect(ours.command.name, place).toBe(theirs.command.name());
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(SEEDS.length * 3);
  });
});
