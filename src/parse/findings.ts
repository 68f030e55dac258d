/** The errors and warnings of one line. They are found in several passes and reported in the line's order. */
import type { ErrorCode, ParseError, ParseWarning } from "../schema/results.js";

/** The index for what has no word of its own, such as a missing option. */
export const AFTER_LINE = Number.MAX_SAFE_INTEGER;

interface Placed<Finding> {
  readonly index: number;
  finding: Finding;
}

export class Findings {
  readonly #errors: Placed<ParseError>[] = [];
  readonly #warnings: Placed<ParseWarning>[] = [];

  error(index: number, code: ErrorCode, message: string): void {
    this.#errors.push({ index, finding: { code, message } });
  }

  warn(index: number, code: ParseWarning["code"], message: string): void {
    this.#warnings.push({ index, finding: { code, message } });
  }

  get isEmpty(): boolean {
    return this.#errors.length === 0 && this.#warnings.length === 0;
  }

  /** Replaces what was said of the words at these indexes. */
  reword(messages: ReadonlyMap<number, string>): void {
    for (const placed of [...this.#errors, ...this.#warnings]) {
      const { code } = placed.finding;
      const message = messages.get(placed.index);
      if (message !== undefined && code !== "deprecated") placed.finding = { ...placed.finding, message };
    }
  }

  get errors(): ParseError[] {
    return inOrder(this.#errors);
  }

  get warnings(): ParseWarning[] {
    return inOrder(this.#warnings);
  }
}

function inOrder<Finding>(placed: Placed<Finding>[]): Finding[] {
  return placed.length === 0 ? [] : placed.sort((a, b) => a.index - b.index).map(({ finding }) => finding);
}
