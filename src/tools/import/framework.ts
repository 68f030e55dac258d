/** Most pages are read alike. These are the makers of pages in which the same marks mean something else. */
import type { Line } from "./lines.js";

export type Framework =
  "man" | "yargs" | "cobra" | "click" | "argparse" | "optionator" | "old-clap" | "commander" | "common";

const SIGNS: readonly (readonly [Framework, RegExp])[] = [
  // An option's type is a tag after its help, and nothing follows its name.
  ["yargs", /(?:^\[boolean| {2}\[(?:boolean|string|number|array|count))\](?: \[|$)/],
  // An option takes one value at most, named by its Go type or by any words.
  [
    "cobra",
    /^(?:(?:Global )?Flags:|(?:INHERITED )?FLAGS|Available Commands:)$|\(default "|--help +help for /,
  ],
  // Square brackets hold the choices of a value that is not optional.
  ["click", /--help +Show this message and exit/],
  // Each word after an option's name is a value.
  ["argparse", /--help +show this help message and exit|^(?:positional|optional) arguments:$/],
  // A value is named by its type, and square brackets make a list of it.
  ["optionator", /^-\S+(?: --\S+)? (?:\[String\]|\w+::String|String|Int|Object) {2}/],
  // Before version 4, an ellipsis after a value marks an option that may come again.
  ["old-clap", /^USAGE:$/],
  // Each operand is in brackets, and repeats only if it has an ellipsis.
  ["commander", /--help +(?:display help for command|output usage information)$/],
];

export function detectFramework(lines: readonly Line[]): Framework {
  return SIGNS.find(([, sign]) => lines.some(({ text }) => sign.test(text)))?.[0] ?? "common";
}
