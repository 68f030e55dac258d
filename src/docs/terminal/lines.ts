/** Lays blocks out as lines for a terminal. */

import { displayWidth } from "../../text/width.js";
import { hang, wrap } from "../../text/wrap.js";
import {
  type Block,
  type Entry,
  groupBy,
  type Item,
  notedLead,
  type Phrase,
  row,
  type Section,
  type Span,
  type Usage,
} from "../blocks.js";

export interface TerminalStyle {
  readonly width: number;
  readonly color: boolean;
}

/** Where the parts of a list's entries start. */
interface Grid {
  /** Before a term that starts with a long name, so that it lines up with those that follow a short one. */
  readonly margin: string;
  /** The column of the text. */
  readonly column: number;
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
/** The most of a line that terms may take beside text that wraps. A longer term gets a line of its own. */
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

/** With a blank line between the parts that have any lines. */
export function spaced(parts: readonly (readonly string[])[]): string {
  return parts
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");
}

export function phraseLines(phrase: Phrase, style: TerminalStyle, notes: readonly Phrase[] = []): string[] {
  return wrap([...unitsOf(phrase, style), ...noteUnits(notes, style)], style.width);
}

/** The pieces that a line may break between. Code stays whole, and so does a label with its value. */
function unitsOf(phrase: Phrase, style: TerminalStyle): string[] {
  const marked = phrase.map((span) =>
    span.kind === "text" ? span.text.replace(/(?<!:) /g, "\n") : paintedSpan(span, style),
  );
  return phrase.length > 0 ? marked.join("").split("\n") : [];
}

/** Each pair of parentheses holds as many notes as fit on a line. Only a note that no line can hold is broken. */
function noteUnits(notes: readonly Phrase[], style: TerminalStyle): string[] {
  const enclosed = (group: readonly Phrase[]): Phrase => notedLead(row([], [], group));
  const fits = (group: readonly Phrase[]): boolean =>
    displayWidth(painted(enclosed(group), style)) <= style.width;
  const groups: Phrase[][] = [];
  for (const note of notes) {
    const last = groups.at(-1);
    if (last !== undefined && fits([...last, note])) last.push(note);
    else groups.push([note]);
  }
  return groups.flatMap((group) =>
    fits(group) ? painted(enclosed(group), style) : unitsOf(enclosed(group), style),
  );
}

/** Each section has its heading. The terms of options line up across their groups, and so do those of commands. */
export function sectionLines(sections: readonly Section[], style: TerminalStyle): string[][] {
  const inner = narrowed(style, GUTTER);
  const lists = sections.flatMap(({ heading, under, blocks }) =>
    blocks.flatMap((block) =>
      block.kind === "entries" ? { block, family: block.form === "glossary" ? "" : (under ?? heading) } : [],
    ),
  );
  const grids = new Map<Block, Grid>();
  for (const family of groupBy(lists, ({ family }) => family).values()) {
    const grid = gridOf(
      family.flatMap(({ block }) => block.entries),
      inner,
    );
    for (const { block } of family) grids.set(block, grid);
  }
  return sections.map(({ heading, blocks }) => [
    ...wrap([paint(heading.replace(/:?$/, ":"), "heading", style)], style.width),
    ...hang("  ", blockLines(blocks, inner, undefined, grids)),
  ]);
}

export function blockLines(
  blocks: readonly Block[],
  style: TerminalStyle,
  follows?: Block["kind"],
  grids?: ReadonlyMap<Block, Grid>,
): string[] {
  return blocks.flatMap((block, index) => {
    const previous = blocks[index - 1]?.kind ?? follows;
    // Code and lists stay close to the paragraph that introduces them.
    const close = previous === undefined || (previous === "paragraph" && block.kind !== "paragraph");
    // Choices are set in from the text of their option.
    const indent = block.kind === "entries" && follows !== undefined ? GUTTER : 0;
    return [
      ...(close ? [] : [""]),
      ...hang(" ".repeat(indent), linesOfBlock(block, narrowed(style, indent), grids?.get(block))),
    ];
  });
}

function linesOfBlock(block: Block, style: TerminalStyle, grid: Grid | undefined): string[] {
  switch (block.kind) {
    case "paragraph":
      return phraseLines(block.phrase, style);
    case "code":
      // Not wrapped, so that it can be pasted.
      return hang("  ", block.lines);
    case "indented":
      return [...block.lines];
    case "list":
      return block.items.flatMap((item, index) => {
        const marker = block.numbered ? `${index + 1}. ` : "- ";
        return hang(marker, itemLines(item, narrowed(style, marker.length)));
      });
    case "entries":
      return entryLines(block.entries, style, grid);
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

function itemLines({ lead, blocks }: Item, style: TerminalStyle, notes?: readonly Phrase[]): string[] {
  const lines = phraseLines(lead, style, notes);
  return [...lines, ...blockLines(blocks, style, lines.length > 0 ? "paragraph" : undefined)];
}

function termLines({ term }: Entry, margin: string, style: TerminalStyle): string[] {
  const before = /^--./.test(term[0]?.text ?? "") ? margin : "";
  return hang(before, hanging([painted(term, style)], narrowed(style, before.length)));
}

/** With the gap after it. A term that had to be wrapped fits beside nothing. */
function sizeOf(term: readonly string[]): number {
  return term.length > 1 ? Infinity : displayWidth(term.join("")) + GUTTER;
}

function gridOf(entries: readonly Entry[], style: TerminalStyle): Grid {
  const margin = entries.some(({ term }) => /^-[^-]$/.test(term[0]?.text ?? "")) ? "    " : "";
  const textWidth = (entry: Entry): number =>
    entry.blocks.length > 0 ? Infinity : displayWidth(painted(notedLead(entry), style));
  // Terms may take up to half of the line where no text then has to wrap.
  const spare = entries.reduce(
    (least, entry) => Math.min(least, style.width - textWidth(entry)),
    style.width / 2,
  );
  const widest = Math.max(spare, Math.min(style.width * TERM_SHARE, style.width - NARROWEST_COLUMN));
  const column = entries
    .map((entry) => sizeOf(termLines(entry, margin, style)))
    .reduce((most, size) => (size <= Math.max(widest, BELOW_TERM) ? Math.max(most, size) : most), 0);
  return { margin, column: column || BELOW_TERM };
}

function entryLines(
  entries: readonly Entry[],
  style: TerminalStyle,
  { margin, column } = gridOf(entries, style),
): string[] {
  const airy = entries.some(({ blocks }) => blocks.some(({ kind }) => kind === "paragraph"));
  return entries.flatMap((entry, index) => {
    const term = termLines(entry, margin, style);
    const size = sizeOf(term);
    const body = itemLines(entry, narrowed(style, column), entry.notes);
    const lines =
      size <= column && body.length > 0
        ? hang(term.join("") + " ".repeat(column - size + GUTTER), body, column)
        : [...term, ...hang(" ".repeat(column), body)];
    return airy && index > 0 ? ["", ...lines] : lines;
  });
}
