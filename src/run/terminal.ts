/** How wide and how colourful text for an output may be. */
import type { TerminalStyle } from "../docs/help.js";
import type { Environment, Output } from "../schema/results.js";

export function styleFor(env: Environment, output?: Output): TerminalStyle {
  return { width: Number(env.COLUMNS) || output?.columns || 80, color: false };
}
