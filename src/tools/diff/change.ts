/** A difference between two specs, and the words for it. */

import { asData, jsonText } from "../../data/json-text.js";
import { quoted } from "../../text/printable.js";

/** Worst first. `breaking`: a line that worked now fails, or means something else. */
export const VERDICTS = ["breaking", "compatible", "docs"] as const;

export interface Finding {
  readonly verdict: (typeof VERDICTS)[number];
  readonly message: string;
}

export interface Change extends Finding {
  /** What users type: `ship deploy --region`. */
  readonly subject: string;
}

export function about(subject: string, findings: readonly Finding[]): Change[] {
  return findings.map(({ verdict, message }) => ({ verdict, subject, message }));
}

export function breaking(message: string): Finding {
  return { verdict: "breaking", message };
}

export function compatible(message: string): Finding {
  return { verdict: "compatible", message };
}

/** `harm` says what happens to a line that worked, if anything does. */
export function judged(message: string, harm: string | false | undefined): Finding {
  return harm ? breaking(`${message}; ${harm}`) : compatible(message);
}

/** Whether two pieces of schema say the same. Functions cannot be compared, so they all count as one. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b || (typeof a === "function" && typeof b === "function")) return true;
  return jsonText(a) === jsonText(b);
}

/** `max changed from 50 to 10` */
export function changed(key: string, before: unknown, after: unknown): string {
  if (before === undefined) return `${key} set to ${shown(after)}`;
  if (after === undefined) return `${key} removed (was ${shown(before)})`;
  return `${key} changed from ${shown(before)} to ${shown(after)}`;
}

function shown(value: unknown): string {
  const data = asData(value);
  if (Array.isArray(data)) return `[${data.map(shown).join(", ")}]`;
  return typeof data === "string" ? quoted(data) : jsonText(data).replace(/\s+/g, " ").trim();
}
