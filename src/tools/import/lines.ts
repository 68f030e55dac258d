/** From what a program printed to plain lines, and the few ways that the importer cuts them up. */
import { withoutTerminalCodes } from "../../text/printable.js";

export interface Line {
  /** Counted from 1. */
  readonly number: number;
  readonly indent: number;
  /** Without the space at either end, so a blank line's is empty. */
  readonly text: string;
  /** It was wrapped in the middle of a word. */
  readonly cut?: boolean;
}

/** No help has a longer line. The limit keeps the cost of matching one small, whatever the input. */
const LONGEST_LINE = 4000;
const TAB_WIDTH = 8;

// `tput sgr0` selects a character set, and man prints bold as a letter, a backspace and the letter again.
// biome-ignore lint/suspicious/noControlCharactersInRegex: it is there to remove them
const OLD_STYLING = /\x1b\([0-B]|[^\n]\x08/gu;
const INVISIBLE = /(?!\t)[\p{Cc}\p{Cf}]/gu;

/** A run of blank lines becomes one. */
export function toLines(text: string): Line[] {
  const lines = withoutTerminalCodes(text)
    .replace(OLD_STYLING, "")
    .split(/\r{0,2}\n|\r/)
    .map((raw, index) => {
      const plain = expandTabs(raw.replace(INVISIBLE, "").replace(/[^\S\t]/g, " "));
      return { number: index + 1, indent: plain.length - plain.trimStart().length, text: plain.trim() };
    });
  const margin = leastIndent(lines);
  return lines
    .filter((line, index) => !isBlank(line) || Boolean(lines[index - 1]?.text))
    .map((line) => ({ ...line, indent: isBlank(line) ? 0 : line.indent - margin }));
}

/** A tab always parts two columns, so it becomes two spaces at least. */
function expandTabs(text: string): string {
  return text
    .split("\t")
    .reduce((left, right) => left + " ".repeat(Math.max(2, TAB_WIDTH - (left.length % TAB_WIDTH))) + right);
}

export function isBlank({ text }: Line): boolean {
  return text === "";
}

export function isOverlong({ text }: Line): boolean {
  return text.length > LONGEST_LINE;
}

export function leastIndent(lines: readonly Line[]): number {
  return lines.reduce((least, line) => (isBlank(line) ? least : Math.min(least, line.indent)), Infinity);
}

/** The column in which a line ends. */
export function widthOf({ indent, text }: Line): number {
  return indent + text.length;
}

/** The part of a line from `offset` in its text. */
export function after(line: Line, offset: number): Line {
  const text = line.text.slice(offset).trimStart();
  return { ...line, indent: line.indent + line.text.length - text.length, text };
}

/** The text before the first gap of two spaces. */
export function firstCell(text: string): string {
  return text.split("  ", 1)[0] ?? "";
}

export function hasGap(text: string): boolean {
  return text.includes("  ");
}

/** The runs of lines between blank ones. */
export function paragraphsOf(lines: readonly Line[]): Line[][] {
  const paragraphs: Line[][] = [[]];
  for (const line of lines) {
    if (isBlank(line)) paragraphs.push([]);
    else paragraphs.at(-1)?.push(line);
  }
  return paragraphs.filter((paragraph) => paragraph.length > 0);
}

/** Undoes word wrap. Python also wraps after a hyphen, where no space belongs. */
export function unwrap(lines: readonly Line[]): string {
  return lines
    .map(({ text, cut }) => (cut || /[a-z]-$/i.test(text) ? text : `${text} `))
    .join("")
    .replace(/ {2,}/g, " ")
    .trim();
}
