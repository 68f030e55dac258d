/** From the rows that list subcommands to their stubs. */
import type { CommandSchema } from "../../schema/types.js";
import { wordsOf } from "./brackets.js";
import { firstCell, hasGap, type Line } from "./lines.js";
import { readHelp, readList } from "./notes.js";
import { readOperands } from "./operands.js";
import { OptionList } from "./options.js";
import { unique } from "./placeholder.js";
import type { Row } from "./rows.js";
import { readWords } from "./usage.js";

const NAME = String.raw`[\p{L}\d_](?:[\p{L}\d_+-]|[.:](?=\w))*`;
const COMMAND_NAME = new RegExp(`^${NAME}$`, "u");
/** `add`, `add:`, `add, a`, `add|a` or `add (a)`, then any operands. Docker marks a plugin with a star. */
const COMMAND_TERM = new RegExp(
  String.raw`^(${NAME}(?:(?:, ?| ?\| ?)${NAME})*)(?: \(([^()]+)\))?[:*,]?((?: (?:[[<{-]|[A-Z]{2}).*)?)$`,
  "u",
);
const PLAIN_HEADING = /^(?:(?:available|all|the) )?(?:sub-?)?commands?$|^positional arguments$|^(?:\S+ ){7}/i;

/** `prefix` is the program's name and the path to this command, which yargs repeats on each row. */
export function measureCommandTerm(
  line: Line,
  prefix: string,
  helpColumns: ReadonlySet<number>,
): number | undefined {
  const cell = firstCell(line.text);
  const term = withoutPrefix(cell, prefix);
  if (COMMAND_TERM.test(term) && (hasGap(line.text) || /^\p{Ll}/u.test(term))) return cell.length;
  if (term !== cell && /^(?:$|[[<])/.test(term)) return cell.length;
  // cobra leaves only one space after the longest name.
  const [word = ""] = line.text.split(" ", 1);
  return helpColumns.has(line.indent + word.length + 1) && COMMAND_TERM.test(word) ? word.length : undefined;
}

export function withoutPrefix(term: string, prefix: string): string {
  return prefix !== "" && `${term} `.startsWith(`${prefix} `) ? term.slice(prefix.length + 1) : term;
}

export function isCommandName(word: string): boolean {
  return COMMAND_NAME.test(word);
}

export class CommandList {
  readonly #commands = new Map<string, CommandSchema>();
  readonly #taken = new Set<string>();

  get size(): number {
    return this.#commands.size;
  }

  has(name: string): boolean {
    return this.#taken.has(name);
  }

  toSchemas(): Record<string, CommandSchema> {
    return Object.fromEntries(this.#commands);
  }

  /** Says whether the row gave a command. */
  add(term: string, body: Row["body"] = [], heading = ""): boolean {
    const [, written, inParentheses = "", signature = ""] = COMMAND_TERM.exec(term) ?? [];
    const names = written?.split(/[ ,|]+/) ?? [];
    const { help, description, notes } = readHelp(body, ["aliases", "deprecated", "isDefault"]);
    // With no help beside them, names between commas are a list of commands, not of aliases.
    if (help === undefined && names.length > 1 && term.includes(",")) {
      return names.filter((name) => this.add(name, body, heading)).length > 0;
    }
    const [name, ...aliases] = unique([
      ...names,
      ...readList(inParentheses),
      ...readList(notes.aliases ?? ""),
    ]);
    if (name === undefined || written === undefined || this.has(name)) return false;
    const { slots } = readWords(wordsOf(signature), new OptionList("common"));
    const free = aliases.filter((alias) => isCommandName(alias) && !this.has(alias));
    for (const taken of [name, ...free]) this.#taken.add(taken);
    this.#commands.set(name, {
      summary: help,
      description,
      aliases: free,
      group: heading === "" || PLAIN_HEADING.test(heading) ? undefined : heading,
      deprecated: notes.deprecated === undefined ? undefined : notes.deprecated || true,
      args: readOperands(slots, [], () => false).args,
      // Until its own help is read, Tab should not hold back files from it.
      unknown: slots.length === 0 ? "keep" : undefined,
    });
    return true;
  }
}
