/** What is wrong with a spec, and how it is shown. */

import { printable } from "../text/printable.js";
import { displayWidth } from "../text/width.js";
import { MAX_MISTAKES } from "./limits.js";
import { formatPath, type Path } from "./path.js";

/** Something to tell the author, before its place in the file is worked out. */
export interface Remark {
  readonly severity: "error" | "warning";
  readonly code: string;
  readonly message: string;
  readonly path?: Path | undefined;
  /** Where in the text, if the path does not say. */
  readonly offset?: number | undefined;
}

/** A remark with its place. Only a data file has lines to show. */
export interface Diagnostic extends Remark {
  readonly file: string;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  /** The line itself, and how much of it comes before the mistake. */
  readonly excerpt?: { readonly text: string; readonly before: string } | undefined;
}

type MistakeCode = "encoding" | "syntax" | "limit" | "duplicate-key" | "schema" | "module" | "unreadable";

export function mistake(code: MistakeCode, message: string, at?: Pick<Remark, "path" | "offset">): Remark {
  return { severity: "error", code, message, ...at };
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** In the `file:line:column: severity:` form that editors and CI systems link to. */
export function renderDiagnostics(diagnostics: readonly Diagnostic[]): string {
  const shown = diagnostics.slice(0, MAX_MISTAKES).map(renderDiagnostic).join("");
  return diagnostics.length > MAX_MISTAKES
    ? `${shown}and ${diagnostics.length - MAX_MISTAKES} more\n`
    : shown;
}

function renderDiagnostic({
  file,
  line,
  column,
  severity,
  code,
  path,
  message,
  excerpt,
}: Diagnostic): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(":");
  const subject = path?.length ? `${formatPath(path)}: ` : "";
  const heading = `${printable(`${place}: ${severity}: ${subject}${message}`)} [${code}]\n`;
  if (excerpt === undefined) return heading;
  const number = String(line).padStart(4);
  const indent = " ".repeat(displayWidth(visible(excerpt.before)));
  return `${heading}${number} | ${visible(excerpt.text)}\n${" ".repeat(number.length)} | ${indent}^\n`;
}

function visible(text: string): string {
  return printable(text.replaceAll("\t", "  "));
}
