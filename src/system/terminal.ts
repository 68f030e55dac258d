/** How wide and how colourful text for an output may be. */
import type { TerminalStyle } from "../docs/help.js";
import type { Environment, Output } from "../schema/results.js";

export const DEFAULT_WIDTH = 80;

export function styleFor(env: Environment, output?: Output): TerminalStyle {
  const columns = /^\d+$/.test(env.COLUMNS ?? "") ? Number(env.COLUMNS) : 0;
  return { width: columns || output?.columns || DEFAULT_WIDTH, color: wantsColor(env, output) };
}

/** As in Node itself, `FORCE_COLOR` beats `NO_COLOR`, and forces colour off when it is `0` or `false`. */
function wantsColor({ FORCE_COLOR, NO_COLOR, TERM }: Environment, output: Output | undefined): boolean {
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return !NO_COLOR && TERM !== "dumb" && output?.isTTY === true;
}
