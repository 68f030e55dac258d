/** A difference between two specs, and the words for it. */

import { asData, jsonText } from "../../data/json-text.js";
import type { Parameter } from "../../model/model.js";
import { quoted } from "../../text/printable.js";

/** Worst first. `breaking`: a line that worked now fails, or means something else. */
export const VERDICTS = ["breaking", "compatible", "docs"] as const;

export interface Judgement {
  readonly verdict: (typeof VERDICTS)[number];
  readonly message: string;
}

export interface Change extends Judgement {
  /** What users type: `ship deploy --region`. */
  readonly subject: string;
}

/** What has become of each old option and operand of a command, and of the options above it. */
export type Successors = ReadonlyMap<Parameter, Parameter>;

export function about(subject: string, judgements: readonly Judgement[]): Change[] {
  return judgements.map(({ verdict, message }) => ({ verdict, subject, message }));
}

export function breaking(message: string): Judgement {
  return { verdict: "breaking", message };
}

export function compatible(message: string): Judgement {
  return { verdict: "compatible", message };
}

/** `harm` says what happens to a line that worked, if anything does. */
export function judged(message: string, harm: string | false | undefined): Judgement {
  return harm ? breaking(`${message}; ${harm}`) : compatible(message);
}

/** For variables and files, of which the first that is there wins. Nobody had a reason to provide a new one. */
export function harmOfOrder(before: readonly string[], after: readonly string[]): string | undefined {
  const lost = before.find((name) => !after.includes(name));
  if (lost !== undefined) return `${lost} is no longer read`;
  const kept = after.filter((name) => before.includes(name));
  return same([...new Set(before)], [...new Set(kept)]) ? undefined : "another of them wins";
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
