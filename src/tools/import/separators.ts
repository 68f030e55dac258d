/** Some pages part a term from its help with a mark, not a gap: `-c cmd : help` or `-S <dir> = help`. */
import type { Line } from "./lines.js";

/** Fewer such rows than this may be chance. */
const FEWEST_ROWS = 3;
const MARKED_ROW = /^-\S+(?: \S+){0,3} +[:=] \S/;
/** A long term touches its colon, or leaves the mark to the next line. */
const MARK = /^(-.*?|\S+ +(?= [:=]))( [:=]|:)(?= |$)|^[:=] /;

/** Blanks the marks out, on a page where most options have one. The help stays in its column. */
export function withoutSeparators(lines: readonly Line[]): readonly Line[] {
  const rows = lines.filter(({ text }) => /^-\S/.test(text));
  const marked = rows.filter(({ text }) => MARKED_ROW.test(text)).length;
  if (marked < FEWEST_ROWS || marked <= rows.length / 2) return lines;
  return lines.map((line) => {
    const blanked = line.text.replace(MARK, (_, term = "", mark = "  ") => term + " ".repeat(mark.length));
    const text = blanked.trimStart();
    return { ...line, indent: line.indent + blanked.length - text.length, text: text.trimEnd() };
  });
}
