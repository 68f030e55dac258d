/**
 * The marked block in a start-up file. Adding it and taking it out again gives back the same bytes.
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

const markers = (name: string, purpose: string): [start: string, end: string] => [
  `# >>> ${name} ${purpose} (argloom) >>>`,
  `# <<< ${name} ${purpose} (argloom) <<<`,
];
const ANY_START = /^\n# >>> \S+ \S+ \(argloom\) >>>\n/;

/** Reads and writes a file so that every byte survives. */
interface Coding {
  /** The file's text. */
  readonly text: string;
  /** Text of ours, as it would stand in `text`. */
  ours(text: string): string;
  bytesOf(text: string): Buffer;
}

/** Windows PowerShell writes UTF-16. Any other file is read as Latin-1, which has a character for each byte. */
function codingOf({ path, content = Buffer.alloc(0) }: Original): Coding {
  const mark = content.toString("hex", 0, 2);
  if (mark !== "fffe" && mark !== "feff") {
    const ours = (text: string): string => Buffer.from(text).toString("latin1");
    return { text: content.toString("latin1"), ours, bytesOf: (text) => Buffer.from(text, "latin1") };
  }
  if (content.length % 2 === 1)
    throw new Failure(
      printable(`${path} mixes UTF-16 with another encoding; save it in one, then try again`),
    );
  const ordered = (bytes: Buffer): Buffer => (mark === "feff" ? Buffer.from(bytes).swap16() : bytes);
  return {
    text: ordered(content).toString("utf16le"),
    ours: (text) => text,
    bytesOf: (text) => ordered(Buffer.from(text, "utf16le")),
  };
}

export function hasBlock(file: Original, name: string, purpose = "completion"): boolean {
  return findBlock(file, name, purpose) !== undefined;
}

/** A block that is there keeps its place. A new one goes last. */
export function withBlock(file: Original, name: string, command: string, purpose = "completion"): Buffer {
  const [start, end] = markers(name, purpose);
  const { text, ours, bytesOf } = codingOf(file);
  // The newline is added whether or not the file ends in one, so that taking it out is always right.
  const last = { before: file.content === undefined ? "" : `${text}\n`, after: "" };
  const { before, after } = findBlock(file, name, purpose) ?? last;
  return bytesOf(before + ours(`${start}\n${command}\n${end}\n`) + after);
}

/** Undefined if the file was made for the block, and holds nothing else. */
export function withoutBlock(file: Original, name: string, purpose = "completion"): Buffer | undefined {
  const found = findBlock(file, name, purpose);
  if (found === undefined) return file.content;
  const { before, after, lineEnd } = found;
  const { bytesOf } = codingOf(file);
  if (before === "") {
    // Another program's block takes over as the one that the file was made for.
    return after === "" ? undefined : bytesOf(ANY_START.test(after) ? after.slice(1) : after);
  }
  const trimmed = before.endsWith(lineEnd) ? before.slice(0, -lineEnd.length) : before;
  const joinsLines = /[^\n]$/.test(trimmed) && after !== "" && !after.startsWith(lineEnd);
  return bytesOf((joinsLines ? before : trimmed) + after);
}

function findBlock(file: Original, name: string, purpose: string): Found | undefined {
  const { text, ours } = codingOf(file);
  const lines = text.split(/(?<=\n)/);
  const expected = markers(name, purpose).map(ours);
  const bare = lines.map((line) => line.replace(/^[ \t]+|\r?\n$/g, ""));
  const marked = bare.flatMap((line, index) => (expected.includes(line) ? index : []));
  const [first, last] = marked;
  if (first === undefined) return undefined;

  const damaged = (index: number, cause: string): Failure =>
    new Failure(printable(`${file.path}:${index + 1}: ${cause}; mend or delete the block, then try again`));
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
