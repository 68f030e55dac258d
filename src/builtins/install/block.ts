/**
 * The marked block in a start-up file. Adding it and taking it out again gives back the same bytes.
 * Text here is Latin-1, which has a character for each byte, so the file's own encoding does not matter.
 */

import { Failure } from "../../system/failure.js";
import { printable } from "../../text/printable.js";

/** A file that may not exist. */
export interface Original {
  readonly path: string;
  readonly content: Buffer | undefined;
}

/** The file's text around the block. */
interface Found {
  readonly before: string;
  readonly after: string;
  /** Ours is `\n`, as shells choke on `\r`, but an editor may have converted the whole file since. */
  readonly lineEnd: string;
}

const markers = (name: string): [start: string, end: string] => [
  `# >>> ${name} completion (argloom) >>>`,
  `# <<< ${name} completion (argloom) <<<`,
];
const ANY_START = /^\n# >>> \S+ completion \(argloom\) >>>\n/;

const asBytes = (text: string): string => Buffer.from(text).toString("latin1");

export function hasBlock(file: Original, name: string): boolean {
  return findBlock(file, name) !== undefined;
}

/** A block that is there keeps its place. A new one goes last. */
export function withBlock(file: Original, name: string, command: string): Buffer {
  const [start, end] = markers(name);
  // The newline is added whether or not the file ends in one, so that taking it out is always right.
  const last = {
    before: file.content === undefined ? "" : `${file.content.toString("latin1")}\n`,
    after: "",
  };
  const { before, after } = findBlock(file, name) ?? last;
  return Buffer.from(before + asBytes(`${start}\n${command}\n${end}\n`) + after, "latin1");
}

/** Undefined if the file was made for the block, and holds nothing else. */
export function withoutBlock(file: Original, name: string): Buffer | undefined {
  const found = findBlock(file, name);
  if (found === undefined) return file.content;
  const { before, after, lineEnd } = found;
  if (before === "") {
    // Another program's block takes over as the one that the file was made for.
    return after === "" ? undefined : Buffer.from(ANY_START.test(after) ? after.slice(1) : after, "latin1");
  }
  const trimmed = before.endsWith(lineEnd) ? before.slice(0, -lineEnd.length) : before;
  const joinsLines = /[^\n]$/.test(trimmed) && after !== "" && !after.startsWith(lineEnd);
  return Buffer.from((joinsLines ? before : trimmed) + after, "latin1");
}

function findBlock({ path, content }: Original, name: string): Found | undefined {
  const lines = content?.toString("latin1").split(/(?<=\n)/) ?? [];
  const expected = markers(name).map(asBytes);
  const bare = lines.map((line) => line.replace(/^[ \t]+|\r?\n$/g, ""));
  const marked = bare.flatMap((line, index) => (expected.includes(line) ? index : []));
  const [first, last] = marked;
  if (first === undefined) return undefined;

  const damaged = (index: number, fault: string): Failure =>
    new Failure(printable(`${path}:${index + 1}: ${fault}; mend or delete the block, then try again`));
  const stray = marked.find((index, order) => bare[index] !== expected[order]);
  if (stray !== undefined) throw damaged(stray, `this marker of ${name}'s block is out of place`);
  if (last === undefined) throw damaged(first, `${name}'s block has no end marker`);
  if (last - first > 2) throw damaged(first, `${name}'s block has lines that install did not write`);
  return {
    before: lines.slice(0, first).join(""),
    after: lines.slice(last + 1).join(""),
    lineEnd: lines[first]?.endsWith("\r\n") ? "\r\n" : "\n",
  };
}
