/** From the rows that list subcommands to their stubs. */
import type { CommandSchema } from "../../schema/types.js";
import { wordsOf } from "./brackets.js";
import type { Framework } from "./framework.js";
import { firstCell, hasGap, isBlank, type Line } from "./lines.js";
import { readHelp, readList } from "./notes.js";
import { commonPlaceholders, readOperands } from "./operands.js";
import { OptionList } from "./options.js";
import { unique } from "./placeholder.js";
import type { Row } from "./rows.js";
import { optionsShownIn } from "./synopsis.js";
import { type Form, readWords } from "./usage.js";

const NAME = String.raw`[\p{L}\d_](?:[\p{L}\d_+-]|[.:](?=\w))*`;
const COMMAND_NAME = new RegExp(`^${NAME}$`, "u");
/** `add`, `add:`, `add, a`, `add|a` or `add (a)`, then any operands. Docker marks a plugin with a star. */
const COMMAND_TERM = new RegExp(
  String.raw`^(${NAME}(?:(?:, ?| ?\| ?)${NAME})*)(?: \(([^()]+)\))?[:*,]?((?: (?:[[<{-]|[A-Z]{2}).*)?)$`,
  "u",
);
/** A name and its operands, with one space before the help. */
const CROWDED_SIGNATURE = /^[a-z]\S*(?: (?:[[<{]\S*|[A-Z][^a-z\s]+))+(?= \p{Lu}\p{Ll})/u;
const SENTENCE = /(?: [a-z]+){4}/;
const PLAIN_HEADING =
  /^(?:(?:available|all|the|known) )?(?:sub-?)?commands?$|^positional arguments$|^(?:\S+ ){7}/i;

/** `prefix` is the program's name and the path to this command, which yargs repeats on each row. */
export function measureCommandTerm(
  line: Line,
  prefix: string,
  helpColumns: ReadonlySet<number>,
): number | undefined {
  const cell = firstCell(line.text);
  const term = withoutPrefix(cell, prefix);
  const crowded = CROWDED_SIGNATURE.exec(cell)?.[0];
  if (crowded !== undefined && COMMAND_TERM.test(crowded)) return crowded.length;
  if (COMMAND_TERM.test(term) && !SENTENCE.test(term) && (hasGap(line.text) || /^\p{Ll}/u.test(term)))
    return cell.length;
  if (term !== cell && /^(?:$|[[<])/.test(term)) return cell.length;
  // cobra leaves only one space after the longest name.
  const [word = ""] = /^\p{Ll}\S*/u.exec(line.text) ?? [];
  return helpColumns.has(line.indent + word.length + 1) && COMMAND_TERM.test(word) ? word.length : undefined;
}

/** The names in a list that is set in columns, like that of `ls`; nothing if it is not one. */
export function namesInColumns(lines: readonly Line[]): string[] | undefined {
  const rows = lines.filter((line) => !isBlank(line)).map(({ text }) => text.split(/ {2,}/));
  const names = rows.flat().flatMap((cell) => cell.split(" "));
  if (!names.every((name) => /^[a-z\d]/.test(name) && isCommandName(name))) return undefined;
  // A name that fills its column leaves one space before the next.
  const isWide = rows.some((cells) => cells.length > 2) && names.length <= rows.flat().length * 1.25;
  // Two columns could be names and their help, but help is not in alphabetical order.
  const downwards = [0, 1].flatMap((column) => rows.flatMap((cells) => cells[column] ?? []));
  const isSorted = [names, downwards].some((order) => order.join() === names.toSorted().join());
  return isWide || (isSorted && names.length > 3) ? names : undefined;
}

/** A manual names a subcommand by its page, as `git-add(1)`. */
export function withoutPrefix(term: string, prefix: string): string {
  const [, page] = /^(\S+)\(\d\)$/.exec(term) ?? [];
  if (page?.startsWith(`${prefix.replaceAll(" ", "-")}-`)) return page.slice(prefix.length + 1);
  return prefix !== "" && `${term} `.startsWith(`${prefix} `) ? term.slice(prefix.length + 1) : term;
}

export function isCommandName(word: string): boolean {
  return COMMAND_NAME.test(word);
}

export class CommandList {
  readonly #commands = new Map<string, CommandSchema>();
  readonly #taken = new Set<string>();
  /** The names that may be something other than subcommands. */
  readonly guessed = new Set<string>();

  get size(): number {
    return this.#commands.size;
  }

  has(name: string): boolean {
    return this.#taken.has(name);
  }

  toSchemas(): Record<string, CommandSchema> {
    return Object.fromEntries(this.#commands);
  }

  /** Each form is a subcommand's name and what follows it. A name that no row lists is only a guess. */
  addForms(forms: readonly Form[], framework: Framework): void {
    const listsNone = this.size === 0;
    for (const name of unique(forms.map(({ words }) => words[0] ?? ""))) {
      const stub = this.#commands.get(name);
      if (stub ? stub.unknown === undefined : !listsNone) continue;
      const own = forms.flatMap(({ words: [first, ...rest] }) => (first === name ? [rest] : []));
      const options = new OptionList(framework, optionsShownIn(own.flat()));
      options.addShown();
      const placeholders = commonPlaceholders(own.map((words) => readWords(words, options).placeholders));
      const { args } = readOperands(placeholders, [], (key) => options.has(key));
      if (!stub) this.guessed.add(name);
      this.#taken.add(name);
      this.#commands.set(name, { ...stub, options: options.toSchemas(), args, unknown: undefined });
    }
  }

  /** Says whether the row gave a command. */
  add(term: string, body: Row["body"] = [], heading = "", guessed = false): boolean {
    const [, written, inParentheses = "", signature = ""] = COMMAND_TERM.exec(term) ?? [];
    const names = written?.split(/[ ,|]+/) ?? [];
    const { help, description, notes } = readHelp(body, ["aliases", "deprecated", "isDefault"]);
    // With no help beside them, names between commas are a list of commands, not of aliases.
    if (help === undefined && names.length > 1 && term.includes(",")) {
      return names.filter((name) => this.add(name, body, heading, guessed)).length > 0;
    }
    const [name, ...aliases] = unique([
      ...names,
      ...readList(inParentheses),
      ...readList(notes.aliases ?? ""),
    ]);
    if (name === undefined || written === undefined || this.has(name)) return false;
    const { placeholders } = readWords(wordsOf(signature), new OptionList("common"));
    const free = aliases.filter((alias) => isCommandName(alias) && !this.has(alias));
    for (const taken of [name, ...free]) this.#taken.add(taken);
    if (guessed) this.guessed.add(name);
    this.#commands.set(name, {
      summary: help,
      description,
      aliases: free,
      group: heading === "" || PLAIN_HEADING.test(heading) ? undefined : heading,
      deprecated: notes.deprecated === undefined ? undefined : notes.deprecated || true,
      args: readOperands(placeholders, [], () => false).args,
      // Until its own help is read, Tab should not hold back files from it.
      unknown: placeholders.length === 0 ? "keep" : undefined,
    });
    return true;
  }
}
