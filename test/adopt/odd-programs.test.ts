// The libraries take declarations that a schema would refuse. None of them may cost a program its Tab or its manual.
import { cac } from "cac";
import { expect, test } from "vitest";
import yargs from "yargs";
import { readProgram as readCac } from "../../src/adopt/cac/read.js";
import { readProgram as readCitty } from "../../src/adopt/citty/read.js";
import { readProgram as readYargs } from "../../src/adopt/yargs/read.js";
import { Random, seeds } from "../support/random.js";
import { viewsOf } from "./support.js";

const NAMES = ["a", "1", "no-a", "out", "no-out", "out-dir", "outDir", "x.y", "a b", "name", "é", "help"];
const DEFAULTS = [undefined, null, true, false, 0, "", "z", [], [1, "z"], { deep: 1 }];
const CHOICES = [undefined, undefined, [], ["a", "a"], [1, 2], [true, undefined], [""]];

/** Each gives a program with a command called `sub`. */
const LIBRARIES = {
  yargs(random) {
    const fill = (inner) => {
      for (const name of random.some(NAMES, 1, 4)) {
        inner[random.chance(20) ? "positional" : "option"](name, {
          type: random.pick([undefined, "boolean", "string", "number", "array", "count"]),
          alias: random.some(NAMES, 0, 2),
          default: random.pick(DEFAULTS),
          choices: random.pick(CHOICES),
          nargs: random.pick([undefined, undefined, 0, 1, 2]),
          conflicts: random.some(NAMES, 0, 2),
          ...Object.fromEntries(
            ["demandOption", "normalize", "global", "array"].map((key) => [key, random.chance(30)]),
          ),
        });
      }
      return inner;
    };
    const form = random.pick(["sub", "sub [out] <name..>", "sub <a> <a>", ["sub [a..]", "$0", "a b"]]);
    return [readYargs, fill(yargs([]).env(random.pick(["APP", "", "a-b"]))).command(form, "", fill)];
  },
  cac(random) {
    const cli = cac();
    const sub = cli
      .command(random.pick(["sub", "sub [...a] <b>", "sub <a> <a>"]))
      .alias(random.pick(["!", "a b"]));
    for (const name of random.some(NAMES, 1, 6)) {
      const flags = `${random.pick(["", "-a, ", "--out, "])}--${name}${random.pick(["", " <v>", " [...v]"])}`;
      random
        .pick([cli, sub])
        .option(flags, "", { default: random.pick(DEFAULTS), type: random.pick([undefined, [], Number]) });
    }
    return [readCac, cli];
  },
  citty(random) {
    const arg = () => ({
      type: random.pick([undefined, "boolean", "string", "enum", "positional"]),
      alias: random.some(NAMES, 0, 2),
      default: random.pick(DEFAULTS),
      options: random.pick(CHOICES),
      required: random.pick([undefined, true, false]),
    });
    const args = () => Object.fromEntries(random.some(NAMES, 1, 4).map((name) => [name, arg()]));
    return [
      readCitty,
      {
        args: args(),
        default: random.pick([undefined, "sub", "none"]),
        subCommands: { sub: { args: args() } },
      },
    ];
  },
};

test.each(Object.entries(LIBRARIES))("an odd %s program has Tab and a manual", async (_library, create) => {
  for (const seed of seeds(60)) {
    const [read, program] = create(new Random(seed));
    const { tab, help } = viewsOf(read);
    await expect(tab(program, "su"), `seed ${seed}`).resolves.toContain("sub");
    await expect(help(create(new Random(seed))[1], "sub"), `seed ${seed}`).resolves.toMatch(
      /Usage: tool .*sub/s,
    );
  }
});
