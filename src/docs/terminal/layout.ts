/** Lays blocks out as lines for a terminal. */

import { displayWidth } from "../../text/width.js";
import { hang, wrap } from "../../text/wrap.js";
import type { Block, Entry, Item, Phrase, Span, Usage } from "../blocks.js";

export interface TerminalStyle {
  readonly width: number;
  readonly color: boolean;
}

const COLORS = {
  heading: "1",
  literal: "36",
  error: "1;31",
  warning: "1;33",
  wrong: "33",
  meant: "32",
} as const;

const GUTTER = 2;
/** The most of a line that terms may take. A longer term gets a line of its own. */
const TERM_SHARE = 0.4;
/** Where the text starts when it is below its term; far enough in to clear `-x, `. */
const BELOW_TERM = 6;
/** Text that must wrap is not squeezed into a column narrower than this. */
const NARROWEST_COLUMN = 30;

/** Colours each word on its own, so that a line can break at any space. */
export function paint(content: string, role: keyof typeof COLORS, { color }: TerminalStyle): string {
  return color ? content.replace(/[^ ]+/g, `\x1b[${COLORS[role]}m$&\x1b[0m`) : content;
}

export function narrowed(style: TerminalStyle, columns: number): TerminalStyle {
  return { ...style, width: style.width - columns };
}

export function phraseLines(phrase: Phrase, style: TerminalStyle): string[] {
  // Code stays on one line, and so does a label such as "default:" with its value.
  const marked = phrase.map((span) =>
    span.kind === "text" ? span.text.replace(/(?<!:) /g, "\n") : paintedSpan(span, style),
  );
  return phrase.length > 0 ? wrap(marked.join("").split("\n"), style.width) : [];
}

export function blockLines(
  blocks: readonly Block[],
  style: TerminalStyle,
  follows?: Block["kind"],
): string[] {
  return blocks.flatMap((block, index) => {
    const previous = blocks[index - 1]?.kind ?? follows;
    // Code and lists stay close to the paragraph that introduces them.
    const close = previous === undefined || (previous === "paragraph" && block.kind !== "paragraph");
    // Choices are set in from the text of their option.
    const indent = block.kind === "entries" && follows !== undefined ? GUTTER : 0;
    return [
      ...(close ? [] : [""]),
      ...hang(" ".repeat(indent), linesOfBlock(block, narrowed(style, indent))),
    ];
  });
}

function linesOfBlock(block: Block, style: TerminalStyle): string[] {
  switch (block.kind) {
    case "paragraph":
      return phraseLines(block.phrase, style);
    case "code":
      // Not wrapped, so that it can be pasted.
      return hang("  ", block.lines);
    case "list":
      return block.items.flatMap((item, index) => {
        const marker = block.numbered ? `${index + 1}. ` : "- ";
        return hang(marker, itemLines(item, narrowed(style, marker.length)));
      });
    case "entries":
      return entryLines(block.entries, style);
    case "synopsis":
      return block.usages.flatMap((usage) => usageLines(usage, style));
  }
}

function painted(phrase: Phrase, style: TerminalStyle): string {
  return phrase.map((span) => paintedSpan(span, style)).join("");
}

function paintedSpan({ kind, text }: Span, style: TerminalStyle): string {
  if (kind === "code") return `\`${paint(text, "literal", style)}\``;
  return kind === "literal" ? paint(text, "literal", style) : text;
}

function usageLines(usage: Usage, style: TerminalStyle): string[] {
  return hanging(
    usage.map((phrase) => painted(phrase, style)),
    style,
  );
}

/** One line if it fits; if not, the lines after the first are indented. */
function hanging(units: readonly string[], { width }: TerminalStyle): string[] {
  const line = units.join(" ");
  return displayWidth(line) <= width ? [line] : hang("", wrap(units, width - GUTTER), GUTTER);
}

function itemLines({ lead, blocks }: Item, style: TerminalStyle): string[] {
  return [
    ...phraseLines(lead, style),
    ...blockLines(blocks, style, lead.length > 0 ? "paragraph" : undefined),
  ];
}

function entryLines(entries: readonly Entry[], style: TerminalStyle): string[] {
  const starts = (entry: Entry, pattern: RegExp): boolean => pattern.test(entry.term[0]?.text ?? "");
  // Long names line up, whether or not a short one comes before them.
  const hasShorts = entries.some((entry) => starts(entry, /^-[^-]$/));
  const rows = entries.map((entry) => {
    const margin = hasShorts && starts(entry, /^--/) ? "    " : "";
    const term = hang(margin, hanging([painted(entry.term, style)], narrowed(style, margin.length)));
    return { entry, term, size: term.length > 1 ? Infinity : displayWidth(term.join("")) + GUTTER };
  });
  const isBrief = ({ lead, blocks }: Entry): boolean =>
    blocks.length === 0 && displayWidth(painted(lead, style)) <= style.width * (1 - TERM_SHARE);
  const widest = Math.min(
    style.width * TERM_SHARE,
    entries.every(isBrief) ? Infinity : style.width - NARROWEST_COLUMN,
  );
  const column =
    rows.reduce(
      (most, { size }) => (size <= Math.max(widest, BELOW_TERM) ? Math.max(most, size) : most),
      0,
    ) || BELOW_TERM;
  const airy = entries.some(({ blocks }) => blocks.some(({ kind }) => kind === "paragraph"));
  return rows.flatMap(({ entry, term, size }, index) => {
    const body = itemLines(entry, narrowed(style, column));
    const lines =
      size <= column && body.length > 0
        ? hang(term.join("") + " ".repeat(column - size + GUTTER), body, column)
        : [...term, ...hang(" ".repeat(column), body)];
    return airy && index > 0 ? ["", ...lines] : lines;
  });
}
