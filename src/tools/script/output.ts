/** Writes to standard output without Node's stream, which takes longer to set up than a line takes to parse. */
import { writeSync } from "node:fs";
import type { Host } from "../../system/host.js";

export function writeOutput(text: string, host: Host): void {
  const bytes = Buffer.from(text);
  let written = 0;
  try {
    while (written < bytes.length) written += writeSync(1, bytes, written);
  } catch {
    // The stream waits for a full pipe, and reports a closed one or a full disk as every command does.
    (host.stdout as NodeJS.WritableStream).write(bytes.subarray(written));
  }
}
