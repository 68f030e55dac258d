/** Sorts the rows of a page into options, subcommands and operands. */
import { inside } from "./brackets.js";
import { type Clues, measureTermsIn } from "./clues.js";
import { CommandList, withoutPrefix } from "./commands.js";
import type { Layout } from "./layout.js";
import { hasGap, isBlank, type Line, paragraphsOf } from "./lines.js";
import { OptionList } from "./options.js";
import { isOptionRow, linesOf, type Row, readTable, standsForCommands } from "./rows.js";
import { newSection, type Section } from "./sections.js";

export class Tables {
  readonly options: OptionList;
  readonly commands = new CommandList();
  readonly operands: Row[] = [];
  /** The sections, and parts of sections, that hold no rows. */
  readonly text: Section[] = [];
  readonly unplaced: Line[] = [];
  /** yargs lists the command itself among its subcommands, with its operands and its summary. */
  own: Row | undefined;
  /** The number of the first line that starts a row. */
  firstRow = Infinity;

  constructor(
    private readonly layout: Layout,
    private readonly clues: Clues,
    private readonly hasOptionsHeading: boolean,
  ) {
    this.options = new OptionList(layout);
  }

  add(section: Section): void {
    const holdsRows = !["examples", "aliases", "exit", "usage"].includes(section.kind);
    const table = holdsRows
      ? readTable(section, this.layout, measureTermsIn(section, this.clues))
      : undefined;
    // Options with no help, away from the list of options, are samples in a description.
    const areSamples =
      this.hasOptionsHeading &&
      section.kind !== "options" &&
      table?.rows.every((row) => isOptionRow(row) && row.body.every(isBlank));
    if (table?.rows[0] && !areSamples) {
      this.firstRow = Math.min(this.firstRow, table.rows[0].line.number);
      this.#addRows(table.rows, section);
      this.#addLoose(new Set(table.loose), section);
    } else if (section.kind === "options" && section.lines.some(looksLikeRow)) this.#reject(section.lines);
    else this.text.push(section);
  }

  #addRows(rows: readonly Row[], { kind, title }: Section): void {
    const heads: Row[] = [];
    for (const [index, row] of rows.entries()) {
      const belowHead = row.line.indent > (heads.at(-1)?.line.indent ?? Infinity);
      const isOperand = kind === "operands" || (kind !== "commands" && this.clues.namesOperand(row.term));
      if (isOptionRow(row)) {
        if (!this.options.add(row.term, row.body, title)) this.#reject(linesOf(row));
      } else if (namesFileOfOptions(row)) this.#reject(linesOf(row));
      else if (!belowHead && this.#isHead(row, rows[index + 1])) heads.push(row);
      else if (isOperand && !belowHead) this.operands.push(row);
      else this.#addCommand(row, title);
    }
    for (const { term, body } of heads) {
      // Subcommands that have no help are only in the braces.
      for (const name of inside(term, "{")?.split(",") ?? []) this.commands.add(name);
      this.#reject(body);
    }
  }

  /** Whether the row stands for all the subcommands. */
  #isHead({ term, line }: Row, next: Row | undefined): boolean {
    const nests = next !== undefined && !isOptionRow(next) && next.line.indent > line.indent;
    // `command ...` with nothing below it is an operand that takes the rest of the line.
    return nests ? standsForCommands(term) : term.startsWith("{") && this.clues.headsCommands(term);
  }

  #addCommand(row: Row, heading: string): void {
    const term = withoutPrefix(row.term, this.clues.prefix);
    if (term !== row.term && /^(?:$|[[<])/.test(term) && this.own === undefined) this.own = { ...row, term };
    else if (!this.commands.add(term, row.body, heading)) this.#reject(linesOf(row));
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
    for (const line of lines) if (!isBlank(line)) this.unplaced.push(line);
  }
}

/** `@<file>` is not the operand `<file>`. */
function namesFileOfOptions({ term }: Row): boolean {
  return term.startsWith("@");
}

function looksLikeRow({ text, indent }: Line): boolean {
  return /^[-+]\S/.test(text) ? indent > 0 || hasGap(text) : /^\S*[^\s.] {2}/.test(text);
}
