// util-linux getopt as a second opinion. The lines leave out where the two differ by design: abbreviations,
// `-n=x`, `--flag=x`, negative numbers, and a value that is `--` or spells an option.
import { expect, test } from "vitest";
import { exec } from "../support/command.js";
import { app } from "../support/parsing.js";
import { Random, seeds } from "../support/random.js";
import { findTool, unmet } from "../support/tools.js";

const { result } = app({
  builtins: false,
  options: {
    all: { short: "a", type: "count" },
    bare: { short: "b", type: "count" },
    name: { short: "n", repeat: "collect" },
    color: { short: "c", nargs: "?", attached: true, const: "", repeat: "collect" },
  },
  args: [{ name: "words", nargs: "*" }],
});
const GETOPT = "getopt -q -o abn:c:: -l all,bare,name:,color:: --";
const KEYS = { a: "all", b: "bare", n: "name", c: "color" };

const ALONE = [
  "-a",
  "-ba",
  "--all",
  "--bare",
  "-nx",
  "-anab",
  "--name=",
  "--name=k=v",
  "-c",
  "-acb",
  "--color",
];
const OTHERS = ["--color=x", "x", "y", "-", "", "--", "-z", "-az", "--zone"];
const VALUES = ["x", "", "-", "-z", "--zone", "k=v"];

function randomLine(random) {
  const words = Array.from({ length: random.below(7) }, () => {
    if (random.chance(20)) return [random.pick(["-n", "-bn", "--name"]), random.pick(VALUES)];
    return random.pick([...ALONE, ...ALONE, ...OTHERS]);
  });
  return [...words.flat(), ...(random.chance(5) ? ["--name"] : [])];
}

/** getopt prints each option, each value in quotes, `--`, and then the operands. */
function readReply(reply) {
  const words = reply.trim().split(" ");
  const next = () => words.shift().slice(1, -1);
  const values = { all: 0, bare: 0, name: [], color: [], words: [] };
  for (let word = words.shift(); word !== "--"; word = words.shift()) {
    const key = KEYS[word.replace(/^-+/, "")[0]];
    if (Array.isArray(values[key])) values[key].push(next());
    else values[key]++;
  }
  while (words.length > 0) values.words.push(next());
  return values;
}

// Other systems have a getopt of their own, with no long options; only util-linux's answers -T with 4.
const isUtilLinux = findTool("getopt") !== undefined && exec("getopt", ["-T"]).status === 4;

test.skipIf(process.platform !== "linux" || unmet(isUtilLinux, "util-linux's getopt is not installed"))(
  "the grammar agrees with util-linux getopt",
  () => {
    const lines = seeds(300).map((seed) => randomLine(new Random(seed)));
    const script = lines.map(
      (line) => `r=$(${GETOPT} ${line.map((word) => `'${word}'`).join(" ")}) || r=error; echo "$r"`,
    );
    const replies = exec("sh", [], { input: script.join("\n") })
      .stdout.trimEnd()
      .split("\n");
    expect(lines.map((line) => [line, result(line).values ?? "error"])).toEqual(
      replies.map((reply, index) => [lines[index], reply === "error" ? reply : readReply(reply)]),
    );
  },
);
