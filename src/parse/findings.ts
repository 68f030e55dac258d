/** The errors and warnings of one line. They are found in several passes and reported in the line's order. */
import type { ErrorCode, ParseError, ParseWarning } from "../schema/results.js";

/** The index for what has no word of its own, such as a missing option. */
export const AFTER_LINE = Number.MAX_SAFE_INTEGER;

interface Placed<Finding> {
  readonly index: number;
  readonly finding: Finding;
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
