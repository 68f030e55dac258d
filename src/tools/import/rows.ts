/** Cuts a section into rows: a term on the left, and help beside or below it. */
import type { Framework } from "./framework.js";
import { after, firstCell, hasGap, isBlank, type Line, leastIndent } from "./lines.js";
import type { Section } from "./sections.js";
import { findTermEnd, type Habits, type TermEnd } from "./term-end.js";

export interface Row {
  readonly line: Line;
  term: string;
  /** The help, starting with any that is beside the term. */
  readonly body: Line[];
  /** What was taken for the term, where that is not sure. */
  readonly guess?: string | undefined;
}

export interface Listing {
  readonly rows: readonly Row[];
  /** The lines that belong to no row. */
  readonly loose: readonly Line[];
}

/** How much of a line is the term of a row other than an option's; nothing if it starts no such row. */
export type MeasureTerm = (line: Line) => number | undefined;

/** How far `-x, ` pushes a long name in, with room to spare. */
const SHORT_NAME_WIDTH = 6;
/** How far argparse sets subcommands in, below the row that stands for them all. */
const SUBCOMMAND_INDENT = 2;
/** How far a manual may set a list in from its text. */
const MAN_LIST_INDENT = 3;
/** No real term is longer, even when it is put together from several lines. */
const LONGEST_TERM = 400;
const MOST_TERM_LINES = 3;
/** The row that explains `-` or `--` gives no option, but is no prose either. */
const DASHES_ROW = /^--? {2}/;
/** A paragraph of a manual may open with an option, and have a word in the column of help by chance. */
export const ABOUT_AN_OPTION = /^\S+ (?:and|or|is|are|can|may|has|was|will|does) /;

/** `{add,remove}`, `<command>` and the like. */
export function standsForCommands(term: string): boolean {
  return /^\{\S+\}$|^[[<]{0,2}(?:sub-?)?(?:command|cmd|action)s?[\]>]{0,2}$/i.test(term);
}

export function linesOf({ line, body }: Row): Line[] {
  return [line, ...body.filter((other) => other.number !== line.number && !isBlank(other))];
}

export function isOptionRow({ term }: Row): boolean {
  return term.startsWith("-");
}

export function readListing(section: Section, habits: Habits, measureOther: MeasureTerm): Listing {
  const { framework } = habits;
  const rows: Row[] = [];
  const loose: Line[] = [];
  const margin = leastIndent(section.lines);
  let open: Row | undefined;
  for (const [index, line] of section.lines.entries()) {
    const previous = section.lines[index - 1];
    const setApart = previous === undefined || isBlank(previous);
    if (isBlank(line)) {
      open?.body.push(line);
      continue;
    }
    if (open && !setApart && wrapsTerm(open, line, framework)) {
      extendTerm(open, line);
      continue;
    }
    const opensList = section.kind === "options" || section.lines[index + 1]?.text.startsWith("-") === true;
    const inList = open ? !setApart : opensList && rows.length + (setApart ? 0 : loose.length) === 0;
    const prose = !open && !setApart && !DASHES_ROW.test(previous.text) ? previous : undefined;
    const option = measureOption(line, habits, { inList, prose, section });
    const measured = line.text.startsWith("-") ? option?.length : measureOther(line);
    // In a manual, what is set in from the margin is a sample or a list within a list.
    const length =
      framework === "man" && !open && line.indent > margin + MAN_LIST_INDENT ? undefined : measured;
    if (open && isHelpOf(open, line, { setApart, couldBeRow: length !== undefined, framework })) {
      open.body.push(line);
    } else if (length === undefined) {
      open = undefined;
      loose.push(line);
    } else {
      const help = after(line, length);
      open = {
        line,
        term: line.text.slice(0, length),
        body: isBlank(help) ? [] : [help],
        guess: option?.guess,
      };
      rows.push(open);
    }
  }
  return { rows, loose };
}

interface Surroundings {
  readonly section: Section;
  /** The line follows a row, or opens a list of options. */
  readonly inList: boolean;
  /** The text just above the line, of which it may be the wrapped end. */
  readonly prose: Line | undefined;
}

function measureOption(
  line: Line,
  habits: Habits,
  { inList, prose, section }: Surroundings,
): TermEnd | undefined {
  // A name that yargs cut after a hyphen is measured as if it went on.
  const text = habits.framework === "yargs" ? line.text.replace(/(?<=\w)-(?= {2}|$)/, "_") : line.text;
  const term = findTermEnd({ ...line, text }, habits);
  if (term === undefined || prose?.text.endsWith("\\")) return undefined;
  // A term with a gap and help after it is a row anywhere. Anything less needs the company of rows.
  if (!term.crowded && term.length < line.text.length) return term;
  if (section.kind === "prose" || (prose && prose.indent === line.indent)) return undefined;
  if (term.crowded && habits.framework === "man" && ABOUT_AN_OPTION.test(line.text)) return undefined;
  const help = after(line, term.length);
  const isHelp = inList || habits.helpColumns.has(help.indent) || /^\p{Lu}\p{Ll}/u.test(help.text);
  return !term.crowded || (line.indent > 0 && isHelp) ? term : undefined;
}

function helpColumn({ body }: Row): number | undefined {
  return body.find((line) => !isBlank(line))?.indent;
}

interface Placement {
  readonly setApart: boolean;
  readonly couldBeRow: boolean;
  readonly framework: Framework;
}

function isHelpOf(row: Row, line: Line, { setApart, couldBeRow, framework }: Placement): boolean {
  const depth = line.indent - row.line.indent;
  const column = helpColumn(row);
  if (framework === "man") return depth > 0;
  if (couldBeRow && depth === SUBCOMMAND_INDENT && standsForCommands(row.term)) return false;
  if (column !== undefined && line.indent >= column) return true;
  // Where short and long names have a column each, a row with no short name starts far in.
  const lineUp = hasGap(line.text) && after(line, firstCell(line.text).length).indent === column;
  if (couldBeRow && line.text.startsWith("--") && lineUp) return false;
  if (couldBeRow && line.text.startsWith("-")) return depth > (/^--/.test(row.term) ? 3 : SHORT_NAME_WIDTH);
  if (framework === "yargs" && !setApart && !couldBeRow) return true;
  if (line.text.startsWith("-") && depth <= SHORT_NAME_WIDTH && column !== undefined) return false;
  return depth > (setApart && column !== undefined ? SHORT_NAME_WIDTH : 0);
}

/** Names go on after a comma. yargs also wraps its left column anywhere, even inside a name. */
function wrapsTerm(row: Row, line: Line, framework: Framework): boolean {
  const depth = line.indent - row.line.indent;
  if (depth > SHORT_NAME_WIDTH || row.term.length > LONGEST_TERM) return false;
  if (isOptionRow(row) && row.term.endsWith(",")) {
    // Between two rows that each have help, a comma is a slip.
    const isWhole = framework !== "yargs" && depth <= 0 && row.body.length > 0 && hasGap(line.text);
    return line.text.startsWith("-") && !isWhole;
  }
  if (framework !== "yargs" || depth < 0 || line.number > row.line.number + MOST_TERM_LINES) return false;
  if (!isOptionRow(row))
    return /^(?:<|\[(?!(?:default|string|boolean|number|array)\])[\w.|-]+\])/.test(line.text);
  return /^(?!--|-\w\b)[\w-]+,?$/.test(firstCell(line.text)) && line.indent < (helpColumn(row) ?? 0);
}

function extendTerm(row: Row, line: Line): void {
  const cell = firstCell(line.text);
  row.term += row.term.endsWith(",") || !isOptionRow(row) ? ` ${cell}` : cell;
  if (hasGap(line.text)) row.body.push(after(line, cell.length));
}
