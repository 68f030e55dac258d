/** The reply of `complete --json`. */
import { type Completion, staysOpen } from "./candidate.js";

export function formatJson(completion: Completion): string {
  const { candidates, files, prefix, handoff } = completion;
  const reply = {
    candidates: candidates.map((candidate) => ({ ...candidate, space: !staysOpen(candidate, completion) })),
    files: files === undefined ? null : { prefix, extensions: files.extensions ?? null },
    handoff,
  };
  return `${JSON.stringify(reply)}\n`;
}
