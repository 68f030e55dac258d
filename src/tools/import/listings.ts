/** Sorts the rows of a page into options, subcommands and operands. */
import { inside } from "./brackets.js";
import { type Clues, measureTermsIn } from "./clues.js";
import { CommandList, namesInColumns, withoutPrefix } from "./commands.js";
import { type Diagnostic, unplaced } from "./diagnostics.js";
import type { Framework } from "./framework.js";
import { hasGap, isBlank, type Line, paragraphsOf } from "./lines.js";
import { readOptionTerm } from "./option-term.js";
import type { OptionList } from "./options.js";
import { ABOUT_AN_OPTION, isOptionRow, linesOf, type Row, readListing, standsForCommands } from "./rows.js";
import { newSection, type Section } from "./sections.js";
import { withoutNameMarks } from "./separators.js";
import { habitsOf } from "./term-end.js";

/** A list of so many options with no placeholder has most likely left them out. */
const MOST_SWITCHES = 30;

export class Listings {
  readonly commands = new CommandList();
  readonly operands: Row[] = [];
  /** The sections, and parts of sections, that hold no rows. */
  readonly text: Section[] = [];
  readonly diagnostics: Diagnostic[] = [];
  /** yargs lists the command itself among its subcommands, with its operands and its summary. */
  own: Row | undefined;
  /** The number of the first line that starts a row. */
  firstRow = Infinity;

  constructor(
    readonly options: OptionList,
    private readonly framework: Framework,
    private readonly clues: Clues,
    private readonly hasOptionsHeading: boolean,
  ) {}

  add(section: Section): void {
    const { kind, title, lines } = section;
    const names = kind === "commands" ? namesInColumns(lines) : undefined;
    if (names) for (const name of names) this.commands.add(name, [], title);
    else if (["examples", "aliases", "exit", "usage", "text"].includes(kind)) this.text.push(section);
    else if (kind === "commands" || kind === "operands")
      this.#read({ ...section, lines: [...withoutNameMarks(lines)] });
    else this.#read(section);
  }

  #read(section: Section): void {
    const { kind, heading, guessed, lines } = section;
    const habits = habitsOf(lines, this.framework);
    const { rows, loose } = readListing(section, habits, measureTermsIn(section, this.clues, habits));
    // Options with no help, away from the list of options, are samples in a description.
    const areSamples =
      this.hasOptionsHeading &&
      kind !== "options" &&
      rows.every((row) => isOptionRow(row) && row.body.every(isBlank));
    if (rows[0] && !areSamples) {
      this.firstRow = Math.min(this.firstRow, rows[0].line.number);
      this.#addRows(rows, section);
      this.#addLoose(new Set(loose), section);
      if (guessed && heading)
        this.diagnostics.push({ line: heading, guess: "its rows are read as subcommands" });
      if (rows.length >= MOST_SWITCHES && rows.every((row) => this.#isSwitch(row)))
        this.diagnostics.push({
          line: rows[0].line,
          guess: "no row shows a value, so each is read as a switch",
        });
    } else if (kind === "options" && lines.some(looksLikeRow)) this.#reject(lines);
    else this.text.push(section);
  }

  #addRows(rows: readonly Row[], section: Section): void {
    const { kind, title } = section;
    const heads: Row[] = [];
    for (const [index, row] of rows.entries()) {
      const belowHead = row.line.indent > (heads.at(-1)?.line.indent ?? Infinity);
      const isOperand = kind === "operands" || (kind !== "commands" && this.clues.namesOperand(row.term));
      if (isOptionRow(row)) {
        if (!this.options.addRow(row, title)) this.#reject(linesOf(row));
      } else if (namesFileOfOptions(row)) this.#reject(linesOf(row));
      else if (!belowHead && this.#isHead(row, rows[index + 1])) heads.push(row);
      else if (isOperand && !belowHead) this.operands.push(row);
      else this.#addCommand(row, section);
    }
    for (const { term, body } of heads) {
      // Subcommands that have no help are only in the braces.
      for (const name of inside(term, "{")?.split(",") ?? []) this.commands.add(name);
      this.#reject(body);
    }
  }

  #isSwitch({ term }: Row): boolean {
    return this.options.find(readOptionTerm(term)?.spellings[0] ?? "")?.type === "boolean";
  }

  /** Whether the row stands for all the subcommands. */
  #isHead({ term, line }: Row, next: Row | undefined): boolean {
    const nests = next !== undefined && !isOptionRow(next) && next.line.indent > line.indent;
    // `command ...` with nothing below it is an operand that takes the rest of the line.
    return nests ? standsForCommands(term) : term.startsWith("{") && this.clues.headsCommands(term);
  }

  #addCommand(row: Row, { title, guessed }: Section): void {
    const term = withoutPrefix(row.term, this.clues.prefix);
    if (term !== row.term && /^(?:$|[[<])/.test(term) && this.own === undefined) this.own = { ...row, term };
    else if (!this.commands.add(term, row.body, title, guessed)) this.#reject(linesOf(row));
  }

  /** A paragraph of its own is text. Lines that touch rows, or that look like rows, have no place. */
  #addLoose(loose: ReadonlySet<Line>, section: Section): void {
    for (const paragraph of paragraphsOf(section.lines)) {
      const strays = paragraph.filter((line) => loose.has(line));
      const standsAlone = strays.length === paragraph.length;
      const isSummary = section.heading === undefined && strays.every((line) => line.number < this.firstRow);
      const isText = standsAlone || (isSummary && !strays[0]?.text.startsWith("Mandatory "));
      if (isText && !strays.some(looksLikeRow)) this.text.push(newSection(undefined, "", strays));
      else this.#reject(strays);
    }
  }

  #reject(lines: readonly Line[]): void {
    for (const diagnostic of unplaced(lines)) this.diagnostics.push(diagnostic);
  }
}

/** `@<file>` is not the operand `<file>`. */
function namesFileOfOptions({ term }: Row): boolean {
  return term.startsWith("@");
}

function looksLikeRow({ text, indent }: Line): boolean {
  if (ABOUT_AN_OPTION.test(text)) return false;
  return /^[-+]\S/.test(text) ? indent > 0 || hasGap(text) : /^\S*[^\s.] {2}/.test(text);
}
