/** Writes blocks with the man macros. */
import { type Block, type Entry, type Item, joined, plainText, type Section } from "../blocks.js";
import { filledLine, verbatimLine } from "./escape.js";

const ENTRY_INDENT = 7;
const CODE_INDENT = 4;
/** Nested terms up to this long have their text beside them. */
const LONGEST_INLINE_TERM = 16;

/** The lines of a section's body. A heading starts a paragraph itself, and mandoc warns of a second start. */
export function bodyLines(blocks: readonly Block[]): string[] {
  const lines = blocks.flatMap((block) => blockLines(block, false));
  return lines[0] === ".PP" ? lines.slice(1) : lines;
}

function blockLines(block: Block, nested: boolean): string[] {
  switch (block.kind) {
    case "paragraph":
      return [".PP", filledLine(block.phrase)];
    case "code":
      return [`.IP "" ${CODE_INDENT}`, ".nf", ...block.lines.map(verbatimLine), ".fi"];
    case "list": {
      const indent = block.numbered ? String(block.items.length).length + 2 : 2;
      return block.items.flatMap((item, index) => [
        `.IP ${block.numbered ? `${index + 1}.` : "\\(bu"} ${indent}`,
        ...itemLines(item, indent),
      ]);
    }
    case "entries": {
      const indent = nested ? columnFor(block.entries) : ENTRY_INDENT;
      return block.entries.flatMap((entry) => [
        `.TP ${indent}`,
        filledLine(entry.term),
        ...itemLines(entry, indent),
      ]);
    }
    case "synopsis":
      return block.usages.flatMap((usage) => [`.HP ${CODE_INDENT}`, filledLine(joined(usage, " "))]);
  }
}

function itemLines({ lead, blocks }: Item, indent: number): string[] {
  const nested = blocks.flatMap((block) => blockLines(block, true));
  return [filledLine(lead), ...(nested.length > 0 ? [`.RS ${indent}`, ...nested, ".RE"] : [])];
}

/** A section within a subsection, for which the macros have no heading. */
export function labelledLines({ heading, blocks }: Section): string[] {
  const body = blocks.flatMap((block) => blockLines(block, false));
  return [".PP", filledLine([{ kind: "placeholder", text: heading }]), `.RS ${CODE_INDENT}`, ...body, ".RE"];
}

function columnFor(entries: readonly Entry[]): number {
  const longest = entries.reduce((most, { term }) => Math.max(most, plainText(term).length), 0);
  return longest <= LONGEST_INLINE_TERM ? longest + 2 : ENTRY_INDENT;
}
