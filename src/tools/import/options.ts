/** From the rows of a page to its options, with no spelling given out twice. */
import { longName } from "../../schema/arity.js";
import type { OptionSchema } from "../../schema/parameter-types.js";
import type { Layout } from "./layout.js";
import type { Line } from "./lines.js";
import { type Help, type Notes, readHelp, readList } from "./notes.js";
import { readOptionTerm } from "./option-term.js";
import { readOptionValue, unique } from "./placeholder.js";
import { toMarkup } from "./prose.js";
import { ifValid, takesValue, VALUE_NOTES, withHelp } from "./value.js";

const NEGATABLE = /^--\[no-?\]-?/;
const PLAIN_HEADING =
  /^(?:(?:available |the |general |command[- ]line )?(?:options?|flags|switches)|(?:optional |named )?arguments|(?:\S+ ){5}.*|.* (?:are|include))$/i;
const GLOBAL_HEADING = /^(?:global|inherited|persistent) (?:options|flags)$/i;
const REPEATABLE =
  /\b(?:can|may|might) be (?:repeated|(?:specified|used|given|passed|provided) (?:multiple|several|more than once))|\(repeatable\)/i;

const YARGS_TYPES: Readonly<Record<string, OptionSchema>> = {
  boolean: { type: "boolean" },
  count: { type: "count" },
  number: { type: "number" },
  array: { nargs: "+" },
  string: {},
};

export class OptionList {
  readonly #options = new Map<string, OptionSchema>();
  readonly #keys = new Map<string, string>();

  constructor(private readonly layout: Layout) {}

  get size(): number {
    return this.#options.size;
  }

  has(key: string): boolean {
    return this.#options.has(key);
  }

  find(spelling: string): OptionSchema | undefined {
    return this.#options.get(this.#keys.get(spelling) ?? "");
  }

  require(spelling: string): void {
    const key = this.#keys.get(spelling) ?? "";
    const option = this.#options.get(key);
    if (option) this.#options.set(key, ifValid(option, { required: true }) ?? option);
  }

  /** `fromEntries` makes even `__proto__` an ordinary key. */
  toSchemas(): Record<string, OptionSchema> {
    return Object.fromEntries(this.#options);
  }

  /** Says whether the row gave an option. It gives none if rows before it took all its names. */
  add(termText: string, body: readonly Line[] = [], heading = ""): boolean {
    const term = readOptionTerm(termText);
    if (term === undefined) return false;
    const help = readHelp(body, [...VALUE_NOTES, "preset", "aliases"]);
    const written = unique([...term.spellings.flatMap(bothWays), ...aliasesIn(help.notes)]);
    const spellings = written.filter((spelling) => !this.#keys.has(spelling));
    if (spellings.length === 0) return this.#allowValue(written, term.placeholder, help);
    // `-p, --style=slash` after `--style=WORD` makes `-p` short for one value.
    const shorthand = spellings.length < written.length && /^=[a-z]/.test(term.placeholder);
    const option = { ...this.#describe(shorthand ? "" : term.placeholder, help), ...placement(heading) };
    const negation = spellings.find(
      (name) => name.startsWith("--no-") && written.includes(`--${name.slice(5)}`),
    );
    const names = spellings.filter((name) => name !== negation);
    if (negation === undefined) this.#claim(names, option);
    else if (option.type === "boolean" && mainLong(names) === `--${negation.slice(5)}`) {
      this.#keys.set(negation, this.#claim(names, { ...option, negatable: true }));
    } else {
      if (names.length > 0) this.#claim(names, option);
      this.#claim([negation], {
        type: "boolean",
        help: `Undo --${negation.slice(5)}`,
        ...placement(heading),
      });
    }
    return true;
  }

  /** `--time` on one row and `--time=WORD` on the next are one option, whose value may be left out. */
  #allowValue([spelling = ""]: readonly string[], placeholder: string, help: Help): boolean {
    const bare = this.find(spelling);
    if (bare?.type !== "boolean" || bare.negatable || bare.description || !/^=[A-Z]+$/.test(placeholder))
      return false;
    const { type, metavar, nargs, attached, complete } = this.#describe(`[${placeholder}]`, help);
    const description = toMarkup([
      `\`${spelling}${placeholder}\`: ${help.help ?? ""}`,
      help.description ?? "",
    ]);
    const option = ifValid(bare, { type, metavar, nargs, attached, complete, description });
    if (option) this.#options.set(this.#keys.get(spelling) ?? "", option);
    return option !== undefined;
  }

  #describe(placeholder: string, help: Help): OptionSchema {
    const tagged = this.layout === "yargs" && placeholder === "";
    const bare = tagged ? yargsValue(help.notes) : readOptionValue(placeholder, this.layout);
    const listDefault = help.notes.default?.startsWith("[") && help.notes.default.endsWith("]");
    const repeats =
      bare.nargs === undefined && (listDefault || REPEATABLE.test(`${help.help} ${help.description}`));
    const repeat: OptionSchema = takesValue(bare) ? { repeat: "collect" } : { type: "count" };
    const option = withHelp((repeats && ifValid(bare, repeat)) || bare, help);
    return (help.notes.required && ifValid(option, { required: true })) || option;
  }

  /** Returns the key. */
  #claim(spellings: readonly string[], option: OptionSchema): string {
    const long = mainLong(spellings);
    const short = spellings.find((spelling) => !spelling.startsWith("--"));
    const name = long?.slice(2) ?? short?.slice(1) ?? "";
    // Only `-x` and `--x` can want the same key.
    const key = this.#options.has(name) ? `${name}:${long ? "long" : "short"}` : name;
    this.#options.set(key, {
      ...option,
      long: longName(key, {}) === long ? undefined : (long?.slice(2) ?? false),
      short: short?.slice(1),
      aliases: spellings.filter((spelling) => spelling !== long && spelling !== short),
      metavar: addsNothing(option, name) ? undefined : option.metavar,
    });
    for (const spelling of spellings) this.#keys.set(spelling, key);
    return key;
  }
}

function mainLong(spellings: readonly string[]): string | undefined {
  return spellings.find((spelling) => spelling.startsWith("--"));
}

function bothWays(spelling: string): string[] {
  if (!NEGATABLE.test(spelling)) return [spelling];
  return [spelling.replace(NEGATABLE, "--"), spelling.replace(NEGATABLE, "--no-")];
}

/** clap lists them with their dashes or, before version 4.5, without. */
function aliasesIn({ aliases = "" }: Notes): string[] {
  return readList(aliases)
    .map((alias) => (alias.startsWith("-") ? alias : `--${alias}`))
    .filter((alias) => /^--?\w[\w-]*$/.test(alias));
}

/** An option that has no type takes a value if one follows it. */
function yargsValue({ type = "", choices, default: shown }: Notes): OptionSchema {
  const tagged = YARGS_TYPES[type];
  if (tagged) return tagged;
  if (shown === "true" || shown === "false") return { type: "boolean" };
  return choices === undefined && shown === undefined ? { nargs: "?" } : {};
}

function placement(heading: string): OptionSchema {
  if (GLOBAL_HEADING.test(heading)) return { global: true };
  return { group: heading === "" || PLAIN_HEADING.test(heading) ? undefined : heading };
}

/** Whether the metavar only repeats the name or the type, as the docs would without it. */
export function addsNothing({ metavar = "", type }: OptionSchema, name: string): boolean {
  const plain = metavar.toLowerCase().replaceAll("_", "-");
  return plain === "" || plain === (type ?? name.toLowerCase());
}
