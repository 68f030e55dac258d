/** How wide and how colourful text for an output may be. */
import type { TerminalStyle } from "../docs/help.js";
import type { Environment, Output } from "../schema/results.js";

export const DEFAULT_WIDTH = 80;

export function styleFor(env: Environment, output?: Output): TerminalStyle {
  const columns = /^\d+$/.test(env.COLUMNS ?? "") ? Number(env.COLUMNS) : 0;
  return { width: columns || output?.columns || DEFAULT_WIDTH, color: wantsColor(env, output) };
}

/** `FORCE_COLOR` beats `NO_COLOR`, as in Node itself, and that beats `CLICOLOR_FORCE`, as in their convention. */
function wantsColor(env: Environment, output: Output | undefined): boolean {
  const { FORCE_COLOR, NO_COLOR, CLICOLOR_FORCE, CLICOLOR, TERM } = env;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  if (NO_COLOR) return false;
  if (CLICOLOR_FORCE && CLICOLOR_FORCE !== "0") return true;
  return CLICOLOR !== "0" && TERM !== "dumb" && output?.isTTY === true;
}
