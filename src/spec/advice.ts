/** What to do about a mistake that the validator has named. It is kept here, where no program's start pays for it. */
import type { SchemaProblem } from "../schema/problems.js";

type Place = "command" | "option" | "operand";
/** Each advice, and the words that call for it. */
type Synonyms = Readonly<Record<string, readonly string[]>>;

const PARAMETERS = new Map<unknown, Place>([
  ["options", "option"],
  ["args", "operand"],
]);
const VALUE_KEYS: Synonyms = {
  "use 'help'": ["summary", "usage", "doc"],
  "use 'choices'": ["enum", "values", "options", "allowed"],
  "use 'metavar'": ["placeholder", "valueName"],
};
/** What other libraries call things, where that is too far from the right word for "did you mean". */
const KEYS: Readonly<Record<Place, Synonyms>> = {
  command: {
    "use 'summary'": ["help", "about", "short"],
    "use 'options'": ["flags"],
    "use 'args'": ["arguments", "positionals", "operands"],
  },
  option: {
    ...VALUE_KEYS,
    "use 'repeat: collect'": ["multiple", "repeatable", "array"],
    "use 'global'": ["persistent"],
  },
  operand: {
    ...VALUE_KEYS,
    "use 'nargs'": ["multiple", "repeatable", "array", "variadic"],
    "use 'required: false'": ["optional"],
  },
};
const TYPES: Synonyms = {
  "use 'int'": ["integer"],
  "use 'number'": ["float", "float64", "double"],
  "use 'boolean'": ["flag", "switch"],
  "use 'file' or 'dir'": ["path"],
  "use 'dir'": ["directory", "folder"],
  "leave 'type' out, and set 'choices'": ["enum", "choice"],
  "a list comes from 'nargs', 'delimiter' or 'repeat'": ["list", "array"],
};
/** For a list where a map belongs, and the like. */
const FORMS: Synonyms = {
  "each command is under its name, as in { add: { summary: ... } }": ["commands"],
  "each option is under its name, as in { verbose: { help: ... } }": ["options"],
  "operands have an order, as in [{ name: file }]": ["args"],
  "each has the keys 'run' and 'help'": ["examples"],
};

/** The message, with better advice in place of the validator's where there is any. */
export function withAdvice(problem: SchemaProblem, isData: boolean): string {
  const { message } = problem;
  if (isData && message.startsWith("expected a function")) {
    return "this key takes a function, which only a module can hold";
  }
  const advice = adviceOn(problem) ?? (isData ? adviceOnSpelling(message) : undefined);
  return advice === undefined ? message : `${message.replace(/; [^;]*$/, "")}; ${advice}`;
}

function adviceOn({ path, message }: SchemaProblem): string | undefined {
  let steps = path;
  while (steps[0] === "commands" && steps.length > 2) steps = steps.slice(2);
  const [group, item, key] = steps;
  const place = item === undefined ? "command" : PARAMETERS.get(group);
  if (place !== undefined && message.startsWith("unknown key")) return lookUp(KEYS[place], steps.at(-1));
  if (key === "type") return lookUp(TYPES, /, got '(\w+)'/.exec(message)?.[1]);
  const hasForm = item === undefined || (group === "examples" && key === undefined);
  return hasForm && /^expected a (?:map|list)/.test(message) ? lookUp(FORMS, group) : undefined;
}

function adviceOnSpelling(message: string): string | undefined {
  if (/^unknown key '\w+:\S/.test(message)) return "a space must follow the colon";
  const lacksQuotes = /^expected (?:a string|a name)[^;]*, got (?:-?\d|true|false|a map|a list)[^;]*$/;
  return lacksQuotes.test(message) ? "text goes in quotes" : undefined;
}

function lookUp(synonyms: Synonyms, word: string | number | undefined): string | undefined {
  return Object.entries(synonyms).find(([, words]) => words.includes(String(word)))?.[0];
}
