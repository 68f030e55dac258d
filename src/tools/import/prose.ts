/** Turns wrapped text into a line of help and the markup of a description. */
import { fenced } from "../../docs/markdown/escape.js";
import { wrap } from "../../text/wrap.js";
import { type Line, leastIndent, paragraphsOf, unwrap, widthOf } from "./lines.js";

/** Longer text is no use in a Tab menu, so only its first sentence is the lead. */
const LONGEST_LEAD = 80;
/** A line that leaves this much room was ended on purpose. */
const SPARE_ROOM = 12;
const FILL_WIDTH = 88;
const LIST_ITEM = /^(?:[-*•]|\d\.) /;
const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|etc|vs|ex|[A-Z]))(?<=[^.\s])[.;] (?=\S)/g;

/** Paragraphs and list items, each on one line, and fenced blocks for what is laid out by hand. */
export function toBlocks(lines: readonly Line[]): string[] {
  const margin = leastIndent(lines);
  return paragraphsOf(lines).flatMap((paragraph) => {
    if (paragraph.some(({ text }) => LIST_ITEM.test(text))) {
      const items = splitBefore(paragraph, ({ text }) => LIST_ITEM.test(text));
      return items.map((item) => unwrap(item).replace(/^•/, "-")).join("\n");
    }
    if (isLaidOut(paragraph, margin)) return toCodeBlock(paragraph);
    const width = paragraph.reduce((most, line) => Math.max(most, widthOf(line)), 0);
    return splitBefore(paragraph, (line, previous) => startsAfresh(line, previous, width)).map(unwrap);
  });
}

export function toMarkup(blocks: readonly string[]): string | undefined {
  return blocks.filter(Boolean).join("\n\n") || undefined;
}

/** Wraps the long lines of markup that has several, as YAML folds only those of a single paragraph. */
export function refilled(markup: string | undefined): string | undefined {
  if (!markup?.includes("\n")) return markup;
  let fence: string | undefined;
  const lines = markup.split("\n").map((line) => {
    if (fence === undefined ? line.startsWith("```") : line === fence) fence = fence ? undefined : line;
    if (fence !== undefined) return line;
    // A word that could be read as a list marker or a fence must not start a line.
    const units = line.split(/ (?![-*] |\d+\. |```)/);
    return wrap(units, FILL_WIDTH).join(LIST_ITEM.test(line) ? "\n  " : "\n");
  });
  return lines.join("\n");
}

/** The opening words, short enough for a list, and the markup of all that follows them. */
export function splitOpening(blocks: readonly string[]): { lead?: string; rest?: string | undefined } {
  const [first = "", ...others] = blocks.filter(Boolean);
  if (first === "" || first.startsWith("```") || LIST_ITEM.test(first)) return { rest: toMarkup(blocks) };
  const [opening = ""] = first.split("\n", 1);
  const standsAlone = opening.length <= LONGEST_LEAD && !opening.endsWith(":");
  const end = standsAlone ? opening.length : firstSentenceEnd(opening);
  return {
    lead: opening.slice(0, end).replace(/(?<![.\s])[.;]$/, ""),
    rest: toMarkup([first.slice(end).trim(), ...others]),
  };
}

/** A full stop is better than a semicolon, and neither counts inside parentheses. */
function firstSentenceEnd(text: string): number {
  const start = text.slice(0, LONGEST_LEAD * 4);
  const ends = [...start.matchAll(SENTENCE_END)].filter(({ index }) => {
    return start.lastIndexOf("(", index) <= start.lastIndexOf(")", index);
  });
  const end = ends.find(([mark]) => mark.startsWith(".")) ?? ends[0];
  return end === undefined ? text.length : end.index + 1;
}

/** Tables, commands and whatever else is set in. Two spaces after a sentence are no column. */
function isLaidOut(paragraph: readonly Line[], margin: number): boolean {
  const hasColumns = paragraph.filter(({ text }) => /[^.:;?!) ] {2}|\S {3}|^\$ /.test(text)).length;
  return leastIndent(paragraph) > margin + 1 || hasColumns > paragraph.length / 2;
}

export function toCodeBlock(lines: readonly Line[]): string {
  const margin = leastIndent(lines);
  const code = lines.map(({ indent, text }) => text && " ".repeat(indent - margin) + text).join("\n");
  return fenced([code.replace(/^\n|\n$/g, "")], "").join("\n");
}

function startsAfresh({ text }: Line, previous: Line, width: number): boolean {
  if (!/^\p{Lu}/u.test(text) || /[,(]$/.test(previous.text)) return false;
  const [word = ""] = text.split(" ", 1);
  const endsInAddress = /:\/\/|\w@\w/.test(previous.text.slice(previous.text.lastIndexOf(" ") + 1));
  return endsInAddress || widthOf(previous) + word.length + SPARE_ROOM < width;
}

function splitBefore(lines: readonly Line[], starts: (line: Line, previous: Line) => boolean): Line[][] {
  const parts: Line[][] = [];
  for (const [index, line] of lines.entries()) {
    const previous = lines[index - 1];
    if (previous === undefined || starts(line, previous)) parts.push([]);
    parts.at(-1)?.push(line);
  }
  return parts;
}
