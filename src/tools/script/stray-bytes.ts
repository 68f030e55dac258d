/** Keeps the bytes of an argument that is not UTF-8, such as an old file's name. Node turns each into U+FFFD. */
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";

/** A stray byte is held as a lone surrogate, which no real text has. */
export const STRAY_BYTES = /[\udc80-\udcff]/u;
const STRAY_BASE = 0xdc00;

/** The byte that a stray one, or an ASCII character, stands for. */
export function byteOf(character: string): number {
  return character.charCodeAt(0) % STRAY_BASE;
}

/** `words` are the last of this process's arguments. Only Linux tells what they were. */
export function withStrayBytes(words: readonly string[]): readonly string[] {
  if (!words.some((word) => word.includes("\ufffd"))) return words;
  const originals = rawArguments().slice(-words.length);
  return words.map((word, index) => {
    const bytes = Buffer.from(originals[index] ?? "", "latin1");
    if (isUtf8(bytes) || bytes.toString() !== word) return word;
    return Array.from(bytes, (byte) => String.fromCharCode(byte < 0x80 ? byte : STRAY_BASE + byte)).join("");
  });
}

function rawArguments(): string[] {
  try {
    return readFileSync("/proc/self/cmdline", "latin1").split("\0").slice(0, -1);
  } catch {
    return [];
  }
}
