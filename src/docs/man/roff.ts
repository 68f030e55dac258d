/** Writes blocks with the man macros. */

import { displayWidth } from "../../text/width.js";
import {
  type Block,
  type Entry,
  type Item,
  joined,
  notedLead,
  plainText,
  type Section,
  type Usage,
} from "../blocks.js";
import { filledLine, verbatimLine } from "./escape.js";

const INDENT = 4;
/** The terms of rows have their text beside them if none is longer than this. */
const LONGEST_ROW_TERM = 22;

/** The lines of a section's body. A heading starts a paragraph itself, and mandoc warns of a second start. */
export function bodyLines(blocks: readonly Block[]): string[] {
  const lines = blocks.flatMap(blockLines);
  return lines[0] === ".PP" ? lines.slice(1) : lines;
}

/** A section within a subsection, for which the macros have no heading. */
export function labelledLines({ heading, blocks }: Section): string[] {
  return [".PP", filledLine([{ kind: "placeholder", text: heading }]), ...indented(blocks, INDENT)];
}

function blockLines(block: Block): string[] {
  switch (block.kind) {
    case "paragraph":
      return [".PP", filledLine(block.phrase)];
    case "code":
      return [`.IP "" ${INDENT}`, ".EX", ...block.lines.map(verbatimLine), ".EE"];
    case "indented":
      return [".PP", ".EX", ...block.lines.map(verbatimLine), ".EE"];
    case "list": {
      const indent = block.numbered ? String(block.items.length).length + 2 : 2;
      return block.items.flatMap((item, index) => [
        `.IP ${block.numbered ? `${index + 1}.` : "\\(bu"} ${indent}`,
        ...itemLines(item, indent),
      ]);
    }
    case "entries":
      return block.form === "rows" ? rowLines(block.entries) : block.entries.flatMap(glossaryLines);
    case "synopsis":
      return [".PP", `.in +${INDENT}n`, ...block.usages.flatMap(usageLines), ".in"];
  }
}

function indented(blocks: readonly Block[], indent: number): string[] {
  return blocks.length > 0 ? [`.RS ${indent}`, ...blocks.flatMap(blockLines), ".RE"] : [];
}

function itemLines({ lead, blocks }: Item, indent: number): string[] {
  return [...(lead.length > 0 ? [filledLine(lead)] : []), ...indented(blocks, indent)];
}

/** `.HP` would hang it too, but in groff 1.22 it leaves a stray break for the next list's first item. */
function usageLines(usage: Usage): string[] {
  return [`.ti -${INDENT}n`, filledLine(joined(usage, " "))];
}

/** The text starts below its term, however short that is. */
function glossaryLines(entry: Entry): string[] {
  const lead = notedLead(entry);
  const fitsBeside = lead.length > 0 && termWidth(entry) < INDENT;
  return [
    `.TP ${INDENT}`,
    filledLine(entry.term),
    ...(fitsBeside ? [".br"] : []),
    ...itemLines({ ...entry, lead }, INDENT),
  ];
}

/** Two columns, with no blank line between the rows. */
function rowLines(entries: readonly Entry[]): string[] {
  const longest = entries.reduce((most, entry) => Math.max(most, termWidth(entry)), 0);
  if (longest > LONGEST_ROW_TERM) return entries.flatMap(glossaryLines);
  const column = longest + 2;
  const rows = entries.flatMap((entry, index) => [
    ...(index === 1 ? [".PD 0"] : []),
    `.TP ${column}`,
    filledLine(entry.term),
    ...itemLines({ ...entry, lead: notedLead(entry) }, column),
  ]);
  return entries.length > 1 ? [...rows, ".PD"] : rows;
}

function termWidth({ term }: Entry): number {
  return displayWidth(plainText(term));
}
