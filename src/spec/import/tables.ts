/** Sorts the rows of a page into options, subcommands and operands. */
import { inside } from "./brackets.js";
import { CommandList, measureCommandTerm, withoutPrefix } from "./commands.js";
import type { Layout } from "./layout.js";
import { after, firstCell, hasGap, isBlank, type Line, paragraphsOf } from "./lines.js";
import { operandName } from "./operands.js";
import { OptionList } from "./options.js";
import { isOptionRow, linesOf, type MeasureTerm, type Row, readTable, standsForCommands } from "./rows.js";
import { newSection, type Section } from "./sections.js";

/** What the usage tells about the rows to come. */
export interface Clues {
  readonly layout: Layout;
  /** The program's name and the path to this command. */
  readonly prefix: string;
  /** The words of the usage. */
  readonly words: readonly string[];
}

export class Tables {
  readonly options: OptionList;
  readonly commands = new CommandList();
  readonly operands: Row[] = [];
  /** The sections, and parts of sections, that hold no rows. */
  readonly text: Section[] = [];
  readonly unplaced: Line[] = [];
  /** The number of the first line that starts a row. */
  firstRow = Infinity;
  readonly #usageNames: ReadonlySet<string>;
  readonly #expectsCommands: boolean;

  constructor(private readonly clues: Clues) {
    this.options = new OptionList(clues.layout);
    this.#usageNames = new Set(clues.words.filter((word) => !/^\[?-/.test(word)).map(operandName));
    this.#expectsCommands = clues.words.some(standsForCommands);
  }

  add(section: Section): void {
    const holdsRows = !["examples", "aliases", "exit"].includes(section.kind);
    const table = holdsRows ? readTable(section, this.clues.layout, this.#measureIn(section)) : undefined;
    if (!table?.rows[0]) {
      if (section.kind === "options" && section.lines.some(looksLikeRow)) this.#reject(section.lines);
      else this.text.push(section);
      return;
    }
    this.firstRow = Math.min(this.firstRow, table.rows[0].line.number);
    this.#addRows(table.rows, section);
    this.#addLoose(table.loose, section);
  }

  #measureIn({ kind, title, lines }: Section): MeasureTerm {
    const gapped = lines.filter(({ text }) => hasGap(text));
    const helpColumns = new Set(gapped.map((line) => after(line, firstCell(line.text).length).indent));
    const listsCommands =
      kind === "commands" || lines.some(({ text }) => this.#headsCommands(firstCell(text)));
    // git names no commands in its headings, only what they are for.
    const mayListCommands = kind === "other" && title !== "" && this.#expectsCommands;
    return (line) => {
      const cell = firstCell(line.text);
      if (kind === "prose" || (line.indent === 0 && !hasGap(line.text))) return undefined;
      const isTerm = /^\S+$|^[[<].*[\]>.]$/.test(cell) && /[\p{L}\d]/u.test(cell);
      const inUsage = this.#usageNames.has(operandName(cell)) && (kind !== "other" || title !== "");
      if (isTerm && (kind === "operands" || (inUsage && (hasGap(line.text) || standsForCommands(cell))))) {
        return cell.length;
      }
      if (listsCommands || (mayListCommands && /^[a-z][a-z\d:-]* {2}/.test(line.text))) {
        return measureCommandTerm(line, this.clues.prefix, helpColumns);
      }
      return undefined;
    };
  }

  /** argparse has one row for all the subcommands, and in the usage an ellipsis follows it. */
  #headsCommands(term: string): boolean {
    return (
      standsForCommands(term) && this.#usageNames.has(operandName(term)) && this.#followedByEllipsis(term)
    );
  }

  #followedByEllipsis(term: string): boolean {
    const { words } = this.clues;
    return words[words.indexOf(term) + 1] === "...";
  }

  #addRows(rows: readonly Row[], { kind, title }: Section): void {
    let head: Row | undefined;
    const unlisted: string[] = [];
    for (const [index, row] of rows.entries()) {
      if (head && row.line.indent <= head.line.indent) head = undefined;
      const nests = (rows[index + 1]?.line.indent ?? 0) > row.line.indent && rows[index + 1]?.term[0] !== "-";
      let placed = true;
      if (isOptionRow(row)) placed = this.options.add(row.term, row.body, title);
      else if (!head && (this.#headsCommands(row.term) || (nests && standsForCommands(row.term)))) {
        head = row;
        for (const name of inside(row.term, "{")?.split(",") ?? []) unlisted.push(name);
        this.#reject(row.body);
      } else if (
        head ||
        kind === "commands" ||
        (kind !== "operands" && !this.#usageNames.has(operandName(row.term)))
      ) {
        placed = this.commands.add(withoutPrefix(row.term, this.clues.prefix), row.body, title);
      } else this.operands.push(row);
      if (!placed) this.#reject(linesOf(row));
    }
    for (const name of unlisted) this.commands.add(name);
  }

  /** A paragraph of its own is text. Lines that touch rows, or that look like rows, have no place. */
  #addLoose(loose: readonly Line[], section: Section): void {
    const isLoose = new Set(loose);
    for (const paragraph of paragraphsOf(section.lines)) {
      const strays = paragraph.filter((line) => isLoose.has(line));
      const isText = strays.length === paragraph.length && !strays.some(looksLikeRow);
      // What stands above the first row of all may be the summary.
      const opens = section.heading === undefined && !/^Mandatory /.test(strays[0]?.text ?? "");
      if (isText) this.text.push(newSection(undefined, "", strays));
      else {
        const above = strays.filter((line) => opens && line.number < this.firstRow && !looksLikeRow(line));
        this.text.push(newSection(undefined, "", above));
        this.#reject(strays.filter((line) => !(opens && line.number < this.firstRow) || looksLikeRow(line)));
      }
    }
  }

  #reject(lines: readonly Line[]): void {
    for (const line of lines) if (!isBlank(line)) this.unplaced.push(line);
  }
}

function looksLikeRow({ text, indent }: Line): boolean {
  return /^[-+]\S/.test(text) ? indent > 0 || hasGap(text) : /^\S+ {2}/.test(text);
}
