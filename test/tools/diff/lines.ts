// Whole command lines for a Model, most of which parse.
const WORDS = [
  "add",
  "al",
  "on",
  "k=v",
  "up",
  "x",
  "",
  "a,b",
  "-x",
  "-1",
  "-5",
  "0",
  "1",
  "12",
  "300",
  "1.5",
  "true",
];

/** A line for the command `last` that is built to work, with a few words thrown in that may not. */
export function randomLine(random, last, extraWords) {
  const anyWord = () => (random.chance(25) && random.pick(extraWords)) || random.pick(WORDS);
  const value = ({ schema }) => {
    const choice = schema.choices && random.chance(90) ? random.pick(schema.choices) : anyWord();
    const word = String(choice.value ?? choice);
    return schema.delimiter && random.chance(20) ? word + schema.delimiter + word : word;
  };
  const values = (each) =>
    Array.from({ length: Math.min(each.minValues + random.below(3), each.maxValues) }, () => value(each));
  const use = (command, option) => {
    const spelling = random.pick([...command.spellings].filter(([, each]) => each === option))?.[0];
    const words = spelling === undefined ? [] : [spelling, ...values(option)];
    if (words.length < 2 || !(option.schema.attached || random.chance(20))) return words;
    return [words.slice(0, 2).join(spelling.length === 2 ? random.pick(["", "="]) : "="), ...words.slice(2)];
  };
  const env = {};
  const words = last.lineage.flatMap((command) => {
    const { options, inherited, rules, args, spellings } = command;
    for (const each of [...options, ...(command === last ? args : [])]) {
      if (each.schema.env && random.chance(40)) env[each.schema.env] = values(each).join(" ") || value(each);
    }
    const chosen = [
      ...options.filter(({ required }) => required),
      ...rules.filter(({ kind }) => kind === "oneOf").map(({ parameters }) => random.pick(parameters)),
      ...Array.from({ length: random.below(4) }, () => random.pick([...options, ...inherited]) ?? []).flat(),
    ];
    const letters = [...spellings.keys()].filter(({ length }) => length === 2).map((each) => each[1]);
    const odd = [
      `-${random.some(letters, 1, 2).join("")}`,
      "--",
      "--nope",
      "-Z",
      "--version",
      anyWord(),
      anyWord(),
    ];
    const parts = (command === last ? args : [])
      .filter((arg) => random.chance(arg.required ? 95 : 60))
      .map(values);
    for (const part of [
      ...chosen.map((option) => use(command, option)),
      random.chance(25) ? [random.pick(odd)] : [],
    ]) {
      parts.splice(random.below(parts.length + 1), 0, part);
    }
    const name = random.pick([command.name, ...(command.schema.aliases ?? [])]);
    return [...(command.parent ? [name] : []), ...parts.flat()];
  });
  return { words, env };
}
