/** What Tab offers. */
import { oneLine, printable } from "../text/printable.js";

export interface Candidate {
  readonly value: string;
  /** One plain line, or empty. */
  readonly help: string;
  readonly kind: "command" | "option" | "value";
}

/** Paths, which the shell lists itself. Directories are always among them. */
export interface Files {
  /** Undefined for any file, and empty for directories alone. Without the dot. */
  readonly extensions: readonly string[] | undefined;
}

/** The end of the line is another program's: a `command` operand, or a plugin. */
export interface Handoff {
  /** The place of the word that names it, from 0. */
  readonly index: number;
  /** That program's own line: its name, and its words up to the one being typed. */
  readonly words: readonly string[];
}

export interface Completion {
  /** The start of the word that every candidate keeps, such as `--region=` or `auth,`. */
  readonly prefix: string;
  /** Each value is a whole word. */
  readonly candidates: readonly Candidate[];
  readonly files: Files | undefined;
  /** The word may go on after a value, as in a comma list. */
  readonly inList: boolean;
  /** With one, there are no candidates, and any path serves a shell that cannot ask the other program. */
  readonly handoff?: Handoff;
}

export const ANY_PATH: Completion = {
  prefix: "",
  candidates: [],
  files: { extensions: undefined },
  inList: false,
};

export function helpLine(help = "", deprecated: boolean | string = false): string {
  return oneLine(deprecated ? `(deprecated) ${help}` : help);
}

/** No shell or wire format can carry an empty candidate, or one with a control character. */
export function isOfferable(value: string): boolean {
  return value !== "" && printable(value) === value;
}

/** Whether the user will go on typing the same word after this candidate. */
export function staysOpen({ value, kind }: Candidate, { inList }: Completion): boolean {
  return value.endsWith("=") || value.endsWith("/") || (inList && kind === "value");
}
