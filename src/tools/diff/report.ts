/** Changes, for a person to read. */
import { printable } from "../../text/printable.js";
import { type Change, VERDICTS } from "./change.js";

const WIDTH = Math.max(...VERDICTS.map(({ length }) => length));

/** One to a line, so that `grep` can pick from them. */
export function renderChanges(changes: readonly Change[]): string {
  if (changes.length === 0) return "no changes\n";
  const lines = changes.map(
    ({ verdict, subject, message }) => `${verdict.padEnd(WIDTH)}  ${subject}: ${message}`,
  );
  const tally = VERDICTS.flatMap((verdict) => {
    const { length } = changes.filter((change) => change.verdict === verdict);
    return length === 0 ? [] : `${length} ${verdict === "docs" ? "docs only" : verdict}`;
  });
  return `${lines.map(printable).join("\n")}\n\n${tally.join(", ")}\n`;
}
