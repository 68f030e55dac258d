/** From a file as an editor saved it to clean text: no byte-order mark, and `\n` at the end of each line. */
import { type Diagnostic, errorDiagnostic } from "./diagnostics.js";

export interface Decoded {
  /** As much as could be read, so that a diagnostic can show its line. */
  readonly text: string;
  readonly diagnostic?: Diagnostic;
}

const REPLACEMENT = "\ufffd";

export function decode(bytes: Buffer): Decoded {
  const encoding = encodingOf(bytes.subarray(0, 4).toString("hex"));
  if (encoding === "utf-32") return refusal("", "the file is in UTF-32", 0);
  const text = tidy(new TextDecoder(encoding).decode(bytes));
  if (text.includes("\0")) return refusal("", "the file holds a zero byte, so it is not text", 0);
  if (!text.includes(REPLACEMENT) || isValid(bytes, encoding)) return { text };
  const cause =
    encoding === "utf-8"
      ? "this is not UTF-8; the file may be in Windows-1252 or another legacy encoding"
      : "this is not valid UTF-16";
  return refusal(text, cause, text.indexOf(REPLACEMENT));
}

/** Without a byte-order mark, the zero bytes tell: every format starts with an ASCII character. */
function encodingOf(start: string): string {
  if (/^(?:fffe0000|0000feff|(?!00)..000000|000000(?!00))/.test(start)) return "utf-32";
  if (/^(?:fffe|(?!00)..00)/.test(start)) return "utf-16le";
  return /^(?:feff|00(?!00))/.test(start) ? "utf-16be" : "utf-8";
}

function isValid(bytes: Buffer, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Old Windows tools end a file with Ctrl-Z, and some add a byte-order mark to one that has it. */
function tidy(text: string): string {
  const body = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  // In pieces, as one replacement over millions of line ends takes many times the file's size in memory.
  const pieces = body.replace(/^\ufeff+/, "").match(/[\s\S]{1,65536}\r{0,2}\n?/g) ?? [];
  return pieces.map((piece) => piece.split(/\r\r\n|\r\n?/).join("\n")).join("");
}

/** Legacy encodings cannot be told apart, and a wrong guess would change choices and defaults unseen. */
function refusal(text: string, cause: string, offset: number): Decoded {
  return { text, diagnostic: errorDiagnostic("encoding", `${cause}; save it as UTF-8`, { offset }) };
}
