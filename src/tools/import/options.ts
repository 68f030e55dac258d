/** From the rows of a page to its options, with no spelling given out twice. */
import type { OptionSchema } from "../../schema/parameter-types.js";
import type { Diagnostic } from "./diagnostics.js";
import type { Framework } from "./framework.js";
import { type Help, type Notes, readHelp, readList } from "./notes.js";
import { type OptionTerm, readOptionTerm } from "./option-term.js";
import { type OptionValue, readOptionValue } from "./option-value.js";
import { unique } from "./placeholder.js";
import { toMarkup } from "./prose.js";
import type { Row } from "./rows.js";
import type { ShownOption } from "./synopsis.js";
import { ifValid, takesValue, VALUE_NOTES, withHelp } from "./value.js";

const NEGATABLE = /^--\[no-?\]-?/;
const PLAIN_HEADING =
  /^(?:(?:available |the |general |command[- ]line )?(?:options?|flags|switches)|description|option summary|(?:optional |named )?arguments|(?:\S+ ){5}.*|.* (?:are|include))$/i;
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
  readonly #shownAs: ReadonlyMap<string, ShownOption>;
  readonly guesses: Diagnostic[] = [];

  /** `shown` are the options in the page's synopsis, which may say more of a value than its row does. */
  constructor(
    readonly framework: Framework,
    private readonly shown: readonly ShownOption[] = [],
  ) {
    this.#shownAs = new Map(shown.toReversed().flatMap((term) => term.spellings.map((name) => [name, term])));
  }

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
  toSchemas(global?: true): Record<string, OptionSchema> {
    return Object.fromEntries(Array.from(this.#options, ([key, option]) => [key, { global, ...option }]));
  }

  /** Says whether the row has a place. */
  addRow(row: Row, heading: string): boolean {
    const term = readOptionTerm(row.term, this.framework);
    if (term === undefined) return false;
    const help = readHelp(row.body, [...VALUE_NOTES, "preset", "aliases"]);
    const guess = row.guess ?? readOptionValue(term.placeholder, this.framework).guess;
    if (guess !== undefined) this.guesses.push({ line: row.line, guess });
    return this.#add(term, help, heading);
  }

  /** Adds the options of the synopsis that have no row. */
  addShown(): void {
    for (const term of this.shown) {
      const [spelling = ""] = term.spellings;
      const key = this.#keys.get(spelling.replace(/^--no-/, "--")) ?? "";
      const undone = this.#keys.has(spelling) ? undefined : this.#options.get(key);
      if (undone?.type === "boolean" && spelling === `--no-${key}`) {
        this.#options.set(key, { ...undone, negatable: true });
        this.#keys.set(spelling, key);
      } else if (!term.spellings.every((name) => this.#keys.has(name))) this.#add(term, readHelp([], []), "");
    }
  }

  #add(term: OptionTerm, help: Help, heading: string): boolean {
    const written = unique([...term.spellings.flatMap(bothWays), ...aliasesIn(help.notes)]);
    const spellings = written.filter((spelling) => !this.#keys.has(spelling));
    if (spellings.length === 0) return this.#addForm(written, term.placeholder, help);
    // `-p, --style=slash` after `--style=WORD` makes `-p` short for one value.
    const shorthand = spellings.length < written.length && /^=[a-z]/.test(term.placeholder);
    const shown = spellings.map((name) => this.#shownAs.get(name)).find(Boolean);
    const placeholder = shorthand ? "" : term.placeholder || (shown?.placeholder ?? "");
    const option = { ...this.#describe(placeholder, help, shown?.repeated), ...placement(heading) };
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

  /** A later row for the same option adds to its text. After `--time`, `--time=WORD` allows a value too. */
  #addForm([spelling = ""]: readonly string[], placeholder: string, more: Help): boolean {
    const key = this.#keys.get(spelling) ?? "";
    const option = this.#options.get(key);
    if (option === undefined || more.help === undefined) return option !== undefined;
    const form = spelling + placeholder.replace(/^(?=[^=])(?!\[=)/, " ");
    const opening = option.help === undefined ? "" : `\`${form}\`: ${more.help}`;
    const description = toMarkup([option.description ?? "", opening, more.description ?? ""]);
    const described = { ...option, help: option.help ?? more.help, description };
    const allowsValue =
      option.type === "boolean" && !option.negatable && /^=(?:[A-Z]+|<.*>)$/.test(placeholder);
    const { type, metavar, nargs, attached, complete } = this.#describe(`[${placeholder}]`, more);
    const widened = allowsValue && ifValid(described, { type, metavar, nargs, attached, complete });
    this.#options.set(key, widened || described);
    return true;
  }

  #describe(placeholder: string, help: Help, repeated = false): OptionSchema {
    const tagged = this.framework === "yargs" && placeholder === "";
    const { guess: _, ...bare } = tagged
      ? yargsValue(help.notes)
      : readOptionValue(placeholder, this.framework);
    const listDefault = help.notes.default?.startsWith("[") && help.notes.default.endsWith("]");
    const repeats =
      bare.nargs === undefined &&
      (repeated || listDefault || REPEATABLE.test(`${help.help} ${help.description}`));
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
      long: `--${key}` === long ? undefined : (long?.slice(2) ?? false),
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
function yargsValue({ type = "", choices, default: shown }: Notes): OptionValue {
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
