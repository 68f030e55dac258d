/** The markup of descriptions: paragraphs, lists, indented lines, fenced code and code spans. All else is literal. */
import { oneLine, printable, withoutTerminalCodes } from "../text/printable.js";
import { type Block, type Item, type Phrase, paragraph, type Span, text } from "./blocks.js";

const FENCE = /^\s*(`{3,})([^`]*)$/;
const MARKER = /^\s*(?:[-*]|(\d+)\.)\s+(?=\S)/;
/** A deeper list would leave no room on a page, so its markers are text. */
const MAX_LIST_DEPTH = 4;

export function parseMarkup(written = ""): Block[] {
  return written === "" ? [] : new Parser(linesOf(written), 0).blocks();
}

/** One line, in which only code spans are markup. A span ends at the next run of as many backticks. */
export function parsePhrase(written = ""): Phrase {
  if (written === "") return [];
  // Runs of backticks are at the odd indexes.
  const parts = oneLine(written).split(/(`+)/);
  const spans: Span[] = [];
  let pending = "";
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index] ?? "";
    const end = index % 2 === 1 ? parts.indexOf(part, index + 1) : -1;
    const inside = end < 0 ? "" : parts.slice(index + 1, end).join("");
    if (inside.trim() !== "") {
      spans.push(text(pending), { kind: "code", text: inside.trim() });
      pending = "";
    } else pending += end < 0 ? part : part + inside + part;
    index = Math.max(index, end);
  }
  return [...spans, text(pending)].filter((span) => span.text !== "");
}

export function linesOf(written: string): string[] {
  return withoutTerminalCodes(written)
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd());
}

/** Lines shown as they are, tabs included. No block if all are blank. */
export function codeBlock(lines: readonly string[], language: string): Block[] {
  return lines.some(Boolean) ? [{ kind: "code", language, lines: verbatim(lines) }] : [];
}

function verbatim(lines: readonly string[]): string[] {
  return lines
    .slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1)
    .map((line) => line.replace(/[^\t]+/g, printable));
}

function isIndented(line: string): boolean {
  return line[0] === " " || line[0] === "\t";
}

function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}

class Parser {
  #position = 0;

  constructor(
    private readonly lines: readonly string[],
    private readonly depth: number,
  ) {}

  blocks(): Block[] {
    const blocks: Block[] = [];
    while (this.#position < this.lines.length) {
      if (this.#line === "") this.#position++;
      else if (FENCE.test(this.#line)) blocks.push(...this.#code());
      else if (this.#marker(1)) blocks.push(this.#list());
      else if (isIndented(this.#line)) blocks.push(this.#indented());
      else blocks.push(...paragraph(this.#phrase()));
    }
    return blocks;
  }

  get #line(): string {
    return this.lines[this.#position] ?? "";
  }

  /** A number is a marker only as `1.` or as the `next` of a list, so "404. Not found" is never renumbered. */
  #marker(next: number): { length: number; numbered: boolean } | undefined {
    const [marker, number] = MARKER.exec(this.#line) ?? [];
    if (marker === undefined || this.depth >= MAX_LIST_DEPTH) return undefined;
    const counts = number === undefined || number === "1" || number === String(next);
    return counts ? { length: marker.length, numbered: number !== undefined } : undefined;
  }

  /** Takes the current line, whatever it holds, and the following ones that pass the test. */
  #take(test: (line: string) => boolean): string[] {
    const start = this.#position++;
    while (this.#position < this.lines.length && test(this.#line)) this.#position++;
    return this.lines.slice(start, this.#position);
  }

  #phrase(): Phrase {
    const goesOn = (line: string): boolean =>
      line !== "" && !isIndented(line) && !FENCE.test(line) && !this.#marker(1);
    return parsePhrase(this.#take(goesOn).join(" "));
  }

  #indented(): Block {
    const lines = this.#take((line) => line === "" || (isIndented(line) && !FENCE.test(line)));
    return { kind: "indented", lines: verbatim(lines) };
  }

  #code(): Block[] {
    const indent = indentOf(this.#line);
    const [, fence = "", language = ""] = FENCE.exec(this.#line) ?? [];
    const lines = this.#take((line) => !(/^\s*`+$/.test(line) && line.includes(fence))).slice(1);
    this.#position++;
    return codeBlock(
      lines.map((line) => line.slice(Math.min(indent, indentOf(line)))),
      oneLine(language),
    );
  }

  #list(): Block {
    const items: Item[] = [];
    let marker = this.#marker(1);
    const numbered = marker?.numbered ?? false;
    while (marker?.numbered === numbered) {
      const indent = indentOf(this.#line);
      const [first = "", ...rest] = this.#take((line) => line === "" || indentOf(line) > indent);
      // Only a line that starts further in than the item's text counts as indented.
      const margin = rest.reduce(
        (least, line) => (line ? Math.min(least, indentOf(line)) : least),
        marker.length,
      );
      const lines = [first.slice(marker.length), ...rest.map((line) => line.slice(margin))];
      const item = new Parser(lines, this.depth + 1);
      items.push({ lead: item.#phrase(), blocks: item.blocks() });
      marker = this.#marker(items.length + 1);
    }
    return { kind: "list", items, numbered };
  }
}
