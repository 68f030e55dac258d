/** What the reader of a draft should know about the lines that it came from. */
import { isBlank, type Line } from "./lines.js";

export interface Diagnostic {
  readonly line: Line;
  /** The reading that was chosen, of several. Without one, the line has no place in the draft. */
  readonly guess?: string | undefined;
}

export function unplaced(lines: readonly Line[]): Diagnostic[] {
  return lines.filter((line) => !isBlank(line)).map((line) => ({ line }));
}
