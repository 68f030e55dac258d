/** Some pages part a term from its help with a mark, not a gap: `-c cmd : help` or `add - help`. */
import { isBlank, type Line, leastIndent } from "./lines.js";

/** Fewer such options than this may be chance. */
const FEWEST_OPTIONS = 3;
const MARKED_ROW = /^\S+(?: \S+){0,3} +(?:[:=–—]|--?) \S|^[a-z]\S*: \S/;
/** A long term touches its colon, or leaves the mark to the next line. */
const OPTION_MARK = /^(-.*?|\S+ +(?= [:=]))( [:=–—]| --?|:)(?= |$)|^[:=] /;
const NAME_MARK = /^(\w\S*(?: \S+){0,3}? *)( [:=–—]| --?|:)(?= )/;

/** For a page, on which most options may have a mark. */
export function withoutOptionMarks(lines: readonly Line[]): readonly Line[] {
  const rows = lines.filter(({ text }) => /^-\S/.test(text));
  return rows.length >= FEWEST_OPTIONS && mostAreMarked(rows) ? blanked(lines, OPTION_MARK) : lines;
}

/** For a list of subcommands or operands. */
export function withoutNameMarks(lines: readonly Line[]): readonly Line[] {
  const margin = leastIndent(lines);
  const rows = lines.filter((line) => !isBlank(line) && line.indent === margin);
  return mostAreMarked(rows) ? blanked(lines, NAME_MARK) : lines;
}

function mostAreMarked(rows: readonly Line[]): boolean {
  return rows.filter(({ text }) => MARKED_ROW.test(text)).length > rows.length / 2;
}

/** The help stays in its column. */
function blanked(lines: readonly Line[], mark: RegExp): Line[] {
  return lines.map((line) => {
    const spaced = line.text.replace(mark, (_, term = "", found = "  ") => term + " ".repeat(found.length));
    const text = spaced.trimStart();
    return { ...line, indent: line.indent + spaced.length - text.length, text: text.trimEnd() };
  });
}
