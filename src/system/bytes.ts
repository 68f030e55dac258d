/** Reads a file or standard input, up to the limit. A pipe or a device may never end, so it counts as it goes. */
import { createReadStream } from "node:fs";
import { MAX_BYTES, MAX_MEGABYTES } from "../data/limits.js";
import { printable } from "../text/printable.js";
import { Failure, systemFailure } from "./failure.js";

export const STANDARD_INPUT = "-";

/** What messages call a spec. */
export function fileLabel(path: string): string {
  return path === STANDARD_INPUT ? "<stdin>" : path;
}

export async function readBytes(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === STANDARD_INPUT ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      if (size > MAX_BYTES) break;
      chunks.push(chunk);
    }
  } catch (error) {
    throw systemFailure(`read ${fileLabel(path)}`, error);
  }
  if (size <= MAX_BYTES) return Buffer.concat(chunks);
  throw new Failure(
    `${printable(fileLabel(path))} is larger than ${MAX_MEGABYTES} MB, which is the limit for a spec`,
  );
}
