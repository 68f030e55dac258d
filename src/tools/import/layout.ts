/** Most layouts are read alike. These are the ones in which the same marks mean something else. */
import type { Line } from "./lines.js";

export type Layout = "yargs" | "cobra" | "click" | "old-clap" | "commander" | "common";

const SIGNS: readonly (readonly [Layout, RegExp])[] = [
  // An option's type is a tag after its help, and nothing follows its name.
  ["yargs", /(?:^\[boolean| {2}\[(?:boolean|string|number|array|count))\](?: \[|$)/],
  // An option takes one value at most, named by its Go type or by any words.
  [
    "cobra",
    /^(?:(?:Global )?Flags:|(?:INHERITED )?FLAGS|Available Commands:)$|\(default "|--help +help for /,
  ],
  // Square brackets hold the choices of a value that is not optional.
  ["click", /--help +Show this message and exit/],
  // Before version 4, an ellipsis after a value marks an option that may come again.
  ["old-clap", /^USAGE:$/],
  // Each operand is in brackets, and repeats only if it has an ellipsis.
  ["commander", /--help +(?:display help for command|output usage information)$/],
];

export function detectLayout(lines: readonly Line[]): Layout {
  return SIGNS.find(([, sign]) => lines.some(({ text }) => sign.test(text)))?.[0] ?? "common";
}
