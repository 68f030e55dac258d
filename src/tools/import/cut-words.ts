/** Finds the lines that yargs wrapped inside a word. */
import { type Line, widthOf } from "./lines.js";

/** Fewer full lines than this may be chance. */
const FEWEST_CUTS = 3;
/** A longer word that reaches the last column is an address or a list, which goes on in the next line. */
const LONGEST_WORD = 40;

/** yargs cuts a word that no line can hold. As an ES module, version 17 cuts any, and so fills every line. */
export function markCutWords(lines: readonly Line[]): readonly Line[] {
  const width = lines.reduce(
    (most, line) => (line.text.endsWith("]") ? Math.max(most, widthOf(line)) : most),
    0,
  );
  const goesOn = (line: Line, next: Line | undefined): next is Line =>
    next !== undefined &&
    next.indent >= line.indent - 1 &&
    /^[^-[]/.test(next.text) &&
    !line.text.endsWith("]");
  const wrapped = lines.filter((line, index) => widthOf(line) > width - 10 && goesOn(line, lines[index + 1]));
  const full = wrapped.filter((line) => widthOf(line) >= width - 1);
  const cutsAnywhere = full.length >= FEWEST_CUTS && full.length >= wrapped.length * 0.9;
  return lines.map((line, index) => {
    const next = lines[index + 1];
    // Where the cut fell just before a space, the next line starts with that space.
    const column = next === undefined ? 0 : next.indent - line.indent;
    const isTags = line.text.startsWith("[");
    const beforeSpace = !isTags && (column === 1 || (column > 1 && line.text[column - 1] !== " "));
    const overflows =
      line.text.length - line.text.lastIndexOf(" ") > LONGEST_WORD && !/[\].]$/.test(line.text);
    const cut = overflows || (cutsAnywhere && goesOn(line, next) && !beforeSpace);
    return { ...line, cut: cut && widthOf(line) === width };
  });
}
