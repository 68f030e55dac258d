/** The lines at the head of a man page that other programs read: the title, and NAME. */
import type { CliSchema } from "../../schema/types.js";
import { oneLine } from "../../text/printable.js";
import { displayWidth } from "../../text/width.js";
import { text } from "../blocks.js";
import { escapeMarkup, escapeRoff, filledLine } from "./escape.js";

/** A page's width on a terminal of 80 columns. groff overprints the parts of a header or footer that meet. */
const LINE = 78;
/** What fits on each side of the footer's date. */
const SIDE = (LINE - " YYYY-MM-DD ".length) / 2;

/** The header has the title at both ends, and the footer has it at the right. NAME has the whole name. */
export function titleLine(
  { name: program, version = "" }: CliSchema,
  name: string,
  section: string,
  date: string,
): string {
  const suffix = `(${section})`.length;
  const title = abridged(name.toUpperCase(), SIDE - suffix);
  const manual = oneLine(`${program} manual`);
  const fits = 2 * (displayWidth(title) + suffix + 1) + displayWidth(manual) <= LINE;
  const release = abridged(oneLine(`${program} ${version}`), SIDE);
  const quoted = (field: string): string => `"${escapeRoff(field)}"`;
  return `.TH ${quoted(title)} ${section} ${date} ${quoted(release)} ${quoted(fits ? manual : "")}`;
}

/**
 * man-db's indexer, behind whatis and apropos, reads raw UTF-8 and no escape for it, while groff on its own
 * reads only the escapes. So where the two differ, the indexer gets a copy in a block that formatters skip.
 */
export function nameLines(naming: string): string[] {
  const formatted = filledLine([text(naming)]);
  const indexed = escapeMarkup(naming.replace(/\p{Cs}/gu, "\ufffd"));
  const copy = [
    ".nr warnings \\n[.warn]",
    ".warn 0",
    ".ig",
    ".SH NAME",
    indexed,
    ".SH",
    "..",
    ".warn \\n[warnings]",
  ];
  return [...(indexed === formatted ? [] : copy), ".SH NAME", formatted];
}

/** Takes out the middle, as pages of one program differ at the end. */
function abridged(field: string, columns: number): string {
  if (displayWidth(field) <= columns) return field;
  const characters = [...field];
  for (let kept = Math.min(columns, characters.length) - 1; kept > 1; kept--) {
    const head = characters.slice(0, Math.floor(kept / 2)).join("");
    const short = `${head}...${characters.slice(-Math.ceil(kept / 2)).join("")}`;
    if (displayWidth(short) <= columns) return short;
  }
  return "...";
}
