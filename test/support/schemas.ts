// Random schemas, and lines for them. The names come from small pools, so that they meet and overlap.
import { Scanner } from "../../src/parse/scanner.js";
import { findProblems } from "../../src/schema/validate.js";

const COMMANDS = ["add", "all", "db:seed", "run", "Run", "on", "é", "x.y", "a+b"];
const ALIASES = ["a", "r", "up", "ad"];
const LONGS = ["all", "al", "color", "colour", "dry-run", "level", "name", "Name", "out", "tag", "x.y", "é"];
const SHORTS = ["a", "c", "cl", "f", "l", "n", "N", "h", "1", "?", "é"];
const TEXTS = [
  "add",
  "al",
  "a b",
  "it's",
  'q"',
  "k=v",
  "k=",
  "-x",
  "--all",
  "-5",
  "$v",
  "*",
  "[a]",
  "b\\",
  "é",
  "on",
];
const NUMBERS = [-5, -1, 0, 1, 12];
const HELPS = [undefined, "Plain", "it's $(odd) `text` \\ [x]: *", "two\nlines"];

/** A valid schema with no functions or commands in it. */
export function randomSchema(random) {
  for (;;) {
    const schema = { name: "tool", ...randomCommand(random, 0, new Set()) };
    if (random.chance(50)) schema.version = "1.0";
    if (findProblems(schema).length === 0) return schema;
  }
}

function randomCommand(random, depth, inherited) {
  const taken = new Set(inherited);
  const globals = new Set(inherited);
  const options = {};
  for (const key of random.some(
    LONGS.filter((name) => !taken.has(`--${name}`)),
    0,
    5,
  )) {
    const option = randomOption(random);
    const short = random.pick(SHORTS);
    const alias = random.pick([`--${key}2`, `--z${key}`]);
    if (random.chance(70) && !taken.has(`-${short}`)) option.short = short;
    if (random.chance(20)) option.aliases = [alias];
    if (option.short && !option.negatable && random.chance(10)) option.long = false;
    if (Object.keys(options).length > 0 && random.chance(20))
      option.conflicts = [random.pick(Object.keys(options))];
    for (const spelling of [`--${key}`, `-${option.short}`]) {
      taken.add(spelling);
      if (option.global) globals.add(spelling);
    }
    options[key] = option;
  }
  const command = { summary: random.pick(HELPS), options, args: randomArgs(random) };
  if (Object.keys(options).length > 1 && random.chance(15))
    command.oneOf = [random.some(Object.keys(options), 2, 3)];
  if (random.chance(15)) command.optionsFirst = true;
  if (random.chance(15)) command.unknown = random.pick(["warn", "keep"]);
  if (depth < 3 && random.chance(depth === 0 ? 80 : 35)) {
    const aliases = random.some(ALIASES, 0, 3);
    command.commands = {};
    for (const name of random.some(COMMANDS, 1, 3)) {
      const child = randomCommand(random, depth + 1, globals);
      command.commands[name] = { ...child, aliases: aliases.splice(0, 1), hidden: random.chance(10) };
    }
    if (random.chance(20)) command.requireCommand = true;
  }
  return command;
}

function randomOption(random) {
  const shared = { help: random.pick(HELPS), global: random.chance(30), hidden: random.chance(8) };
  if (random.chance(10)) return { ...shared, type: "count", max: random.pick([undefined, 1, 2]) };
  if (random.chance(30)) {
    return {
      ...shared,
      type: "boolean",
      nargs: random.pick([0, 0, 0, 1, "?"]),
      negatable: random.chance(30),
    };
  }
  const nargs = random.pick([1, 1, 1, 1, 2, "?", "*", "+"]);
  return {
    ...shared,
    ...randomValues(random),
    nargs,
    attached: (nargs === 1 || nargs === "?") && random.chance(20),
    repeat: random.pick([undefined, undefined, "collect", "error", "last"]),
  };
}

function randomArgs(random) {
  const variadic = random.below(4);
  return Array.from({ length: random.pick([0, 0, 1, 2, 3]) }, (_, index) => ({
    name: `arg${index}`,
    ...randomValues(random),
    nargs: random.pick(index === variadic ? ["*", "+"] : [1, 1, 2, "?"]),
  }));
}

function randomValues(random) {
  const described = (values) =>
    random
      .some(values, 1, 4)
      .map((value) => (random.chance(30) ? { value, help: random.pick(HELPS) } : value));
  const kind = random.pick([
    () => ({ choices: described(TEXTS) }),
    () => ({ choices: described(TEXTS) }),
    () => ({ complete: described(TEXTS) }),
    () => ({ type: "int", choices: described(NUMBERS) }),
    () => ({ type: "int" }),
    () => ({ type: "dir" }),
    () => ({ type: "file", extensions: random.pick([undefined, ["yml"], ["c", "tar.gz"]]) }),
    () => ({}),
  ]);
  return { ...kind(), delimiter: random.chance(20) ? random.pick([",", ":"]) : undefined };
}

/** Up to `most` words that mostly make sense where they stand, and then the start of one more. */
export function randomPartialLine(random, model, most = 5) {
  const scanner = new Scanner(model.root, model.grammar);
  const words = [];
  for (let left = random.below(most + 1); left > 0; left--) {
    words.push(randomWord(random, scanner));
    scanner.feed(words.at(-1));
  }
  const last = [...randomWord(random, scanner)];
  const start = last.slice(0, random.below(last.length + 1)).join("");
  return [...words, random.pick(["", "-", "--", start, start, start, last.join("")])];
}

function randomWord(random, { command, open }) {
  const valueFor = (parameter) => {
    const { choices, complete, delimiter = "," } = parameter?.schema ?? {};
    const one = () => {
      const choice = random.pick(choices ?? complete ?? [...TEXTS, ...NUMBERS, "yes", "OFF"]) ?? "";
      return String(choice.value ?? choice);
    };
    return random.chance(25) ? one() + delimiter + random.pick(["", one()]) : one();
  };
  const spellings = [...command.spellings.keys()];
  const spelling = random.pick(spellings) ?? "--none";
  const option = command.spellings.get(spelling);
  const letters = spellings.filter((each) => each.length === 2).map((each) => each[1]);
  const subcommand = random.pick(command.commands);
  const name = subcommand ? random.pick([subcommand.name, ...(subcommand.schema.aliases ?? [])]) : spelling;
  if (open !== undefined && random.chance(60)) return valueFor(open.option);
  return random.pick([
    ...[name, name, name, spelling, spelling, spelling, spelling],
    `${spelling}=${valueFor(option)}`,
    `${spelling}${valueFor(option)}`,
    `-${random.some(letters, 1, 3).join("")}${random.pick(["", "", "=", "a"])}`,
    valueFor(random.pick(command.args)),
    random.pick(["--", "--", "-", "", "-1", "-1.5e3", "-0x1f", "-.", "--nope", "-Z", "=", "--="]),
  ]);
}
