/** Every key of the schema, and the form of its value. Rules that relate keys are in `validate*.ts`. */

import type { ArgSchema, OptionSchema, ValueSchema } from "./parameter-types.js";
import {
  among,
  describe,
  flag,
  isMap,
  listOf,
  mapOf,
  matching,
  record,
  type Shape,
  shape,
  text,
} from "./shapes.js";
import type { Builtins, CommandSchema, ProgramSettings } from "./types.js";
import { VALUE_TYPES } from "./value-types.js";

type Keys<Schema> = { readonly [Key in keyof Schema]-?: Shape };

const SPEC_VERSION = 1;
/** Tab's tables have a row for each operand's position. */
const MAX_NARGS = 1000;

const anything: Shape = () => {};
const texts = listOf(text);
const someText = shape("a string that is not empty", (value) => typeof value === "string" && value !== "");
const bound = shape("a number", (value) => typeof value === "bigint" || Number.isFinite(value));
const deprecated = shape("true, false or a string", (value) => ["boolean", "string"].includes(typeof value));
// A `Map` would pass for an empty object, and a literal's `__proto__` key would vanish.
const map: Shape = (value, report) => {
  if (!isMap(value)) report.add(`expected a map, got ${describe(value)}`);
  else if (Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) !== null) {
    report.add("expected a plain object, with no prototype of its own");
  }
};

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: \p{Cc} would slow every program's start
export const commandName = matching(
  "a name with no spaces that does not start with a dash",
  /^(?!-)[^\s\x00-\x1f\x7f-\x9f]+$/,
);
export const optionName = matching(
  "a name with no leading dash, space or '='",
  /^(?!-)[^\s=\x00-\x1f\x7f-\x9f]+$/,
);
const spelling = matching("a spelling such as '--colour' or '-C'", /^--?(?!-)[^\s=\x00-\x1f\x7f-\x9f]+$/);
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: see above

const scalar = shape("a string, number or boolean", (value) =>
  ["string", "number", "bigint", "boolean"].includes(typeof value),
);
const describedChoice = record({ value: scalar, help: text }, { required: "value" });
const choices = listOf((value, report) => (isMap(value) ? describedChoice : scalar)(value, report));
const completeCommand = record({ command: someText }, { required: "command" });

export const VALUE_KEYS: Keys<ValueSchema> = {
  type: among(VALUE_TYPES),
  help: text,
  description: text,
  metavar: someText,
  hidden: flag,
  deprecated,
  default: anything,
  defaultLabel: text,
  required: flag,
  env: matching("a variable's name, of letters, digits and '_'", /^[A-Za-z_]\w*$/),
  choices,
  min: bound,
  max: bound,
  nargs: shape(
    `a whole number up to ${MAX_NARGS}, '?', '*' or '+'`,
    (value) =>
      value === "?" ||
      value === "*" ||
      value === "+" ||
      (Number.isInteger(value) && Number(value) >= 0 && Number(value) <= MAX_NARGS),
  ),
  delimiter: someText,
  truncate: flag,
  secret: flag,
  extensions: listOf(matching("a file's ending, such as 'yaml'", /^\.?[^\s/.][^\s/]*$/)),
  complete(value, report) {
    if (Array.isArray(value)) choices(value, report);
    else if (isMap(value)) completeCommand(value, report);
    else if (typeof value !== "function") {
      report.add(`expected a list, a map with 'command' or a function, got ${describe(value)}`);
    }
  },
  parse: shape(
    "a function or a Standard Schema",
    (value) => typeof value === "function" || (isMap(value) && "~standard" in value),
  ),
};

export const OPTION_KEYS: Keys<OptionSchema> = {
  ...VALUE_KEYS,
  short: optionName,
  long: (value, report) => (value === false ? undefined : optionName(value, report)),
  aliases: listOf(spelling),
  group: text,
  const: anything,
  attached: flag,
  repeat: among(["last", "collect", "error"]),
  negatable: flag,
  global: flag,
  conflicts: texts,
  requires: texts,
};

export const ARG_KEYS: Keys<ArgSchema> = { ...VALUE_KEYS, name: someText };

export const COMMAND_KEYS: Keys<CommandSchema> = {
  summary: text,
  description: text,
  epilog: text,
  usage: (value, report) => (Array.isArray(value) ? texts : text)(value, report),
  aliases: listOf(commandName),
  hidden: flag,
  deprecated,
  group: text,
  examples: listOf(record({ run: text, help: text }, { required: "run" })),
  exitCodes: mapOf(text),
  seeAlso: texts,
  sections: mapOf(text),
  oneOf: listOf(texts),
  unknown: among(["error", "warn", "keep"]),
  optionsFirst: flag,
  requireCommand: flag,
  run: shape("a function", (value) => typeof value === "function"),
  // `validate` goes into these three itself, as it needs the scope.
  options: map,
  args: listOf(anything),
  commands: map,
};

export const BUILTIN_KEYS: Keys<Builtins> = {
  help: flag,
  helpCommand: flag,
  version: flag,
  completion: flag,
  complete: flag,
};
const builtins = record(BUILTIN_KEYS);

export const PROGRAM_KEYS: Keys<ProgramSettings> = {
  name: commandName,
  version: someText,
  date: shape("a date such as '2030-01-31'", isDate),
  section: shape(
    "a manual section such as 1 or '3p'",
    (value) =>
      (typeof value === "number" || typeof value === "string") && /^[1-9][a-z]*$/.test(String(value)),
  ),
  authors: texts,
  homepage: text,
  bugs: text,
  builtins: (value, report) => (typeof value === "boolean" ? undefined : builtins(value, report)),
  $schema: text,
  specVersion(value, report) {
    if (typeof value === "number" && value > SPEC_VERSION) {
      report.add(`version ${value} needs a newer argloom; this one reads version ${SPEC_VERSION}`);
    } else if (value !== SPEC_VERSION) report.add(`expected ${SPEC_VERSION}, got ${describe(value)}`);
  },
};

function isDate(value: unknown): boolean {
  if (typeof value !== "string" || !/^\d{4}-\d\d-\d\d$/.test(value)) return false;
  return new Date(value).toJSON()?.startsWith(value) === true;
}

function placeOf(key: string): string | undefined {
  if (Object.hasOwn(OPTION_KEYS, key)) return "an option";
  if (Object.hasOwn(COMMAND_KEYS, key)) return "a command";
  return Object.hasOwn(PROGRAM_KEYS, key) ? "the root" : undefined;
}

export const optionShape = record(OPTION_KEYS, { placeOf });
export const argShape = record(ARG_KEYS, { required: "name", placeOf });
// `inherits` is for `defineCommand`.
export const commandShape = record({ ...COMMAND_KEYS, inherits: map }, { placeOf });
export const programShape = record({ ...COMMAND_KEYS, ...PROGRAM_KEYS }, { required: "name", placeOf });
