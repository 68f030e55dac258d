/** Reads someone else's markdown, just far enough to put a manual into it. */
import type { Surroundings } from "./pages.js";

export interface Marker {
  readonly kind: string;
  /** Counted from 0. */
  readonly line: number;
}

/** As our own comment, an HTML one or an MDX one. */
const MARKER = /^ {0,3}(?:\[\/\/\]: *# *["'(]|<!--|\{\/\*) *argloom:(start|end) *(?:["')]|-->|\*\/\})$/;
const OPENING_FENCE = /^\s*(?:(?:[-*+]|\d+[.)]) +)?(`{3,}(?=[^`]*$)|~{3,})/;
const HEADING = /^ {0,3}(#{1,6})[ \t]+(.*)$/;
const UNDERLINE = /^ {0,3}(?:=+|-+)$/;

/** Finds the markers, and the headings before the first. What is in fenced code is neither. */
export function scanPage(written: readonly string[]): { markers: Marker[]; surroundings: Surroundings } {
  const lines = written.map((line) => line.replace(/^\ufeff/, "").trimEnd());
  const markers: Marker[] = [];
  const headings: string[] = [];
  let level = 1;
  let fence: string | undefined;
  // Front matter ends in a line that would pass for an underline.
  const bodyStart = lines[0] === "---" ? lines.indexOf("---", 1) + 1 : 0;
  for (const [index, line] of lines.entries()) {
    if (fence !== undefined) {
      if (/^\s*(?:`+|~+)$/.test(line) && line.includes(fence)) fence = undefined;
      continue;
    }
    fence = OPENING_FENCE.exec(line)?.[1];
    const kind = MARKER.exec(line)?.[1];
    if (kind !== undefined) markers.push({ kind, line: index });
    const heading =
      markers.length === 0 && index >= bodyStart ? headingAt(line, lines[index + 1]) : undefined;
    if (heading !== undefined) {
      level = heading.level;
      headings.push(shownText(heading.written));
    }
  }
  return { markers, surroundings: { level, headings } };
}

function headingAt(line: string, next = ""): { level: number; written: string } | undefined {
  const [, hashes, written = ""] = HEADING.exec(line) ?? [];
  if (hashes !== undefined) return { level: hashes.length, written: written.replace(/ #+$/, "") };
  const underlined = UNDERLINE.test(next) && /^ {0,3}[^\s`~<>|*+-]/.test(line);
  return underlined ? { level: next.includes("=") ? 1 : 2, written: line } : undefined;
}

/** Less the images, tags and addresses. Other markup is punctuation, which an anchor drops anyway. */
function shownText(written: string): string {
  return written
    .trim()
    .replace(/!\[[^\]]*\]\([^)]*\)/g, "")
    .replace(/(?<=\])\([^)]*\)|<\/?[a-z][^>]*>/g, "");
}
