/** The options and operands that `help`, `man` and `markdown` share. */
import { findTopic } from "../builtins/topic.js";
import type { Command, Model } from "../model/model.js";
import { USAGE_EXIT_CODE } from "../run/run.js";
import type { Context } from "../schema/types.js";
import { Failure } from "../system/failure.js";

/** For `fail`, to report as the parser would have. */
export const WRONG_LINE = { exitCode: USAGE_EXIT_CODE, usage: true } as const;

export const topicOperand = {
  name: "command",
  nargs: "*",
  complete: [],
  help: "The names that lead to a subcommand",
} as const;

/** The command that the operand names. A wrong name is reported as a mistake in the line. */
export function topicOf(model: Model, context: Context<{ command: string[] }>): Command {
  try {
    return findTopic(model, context.values.command);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return context.fail(error.message, WRONG_LINE);
  }
}

/** An unset variable in `--out "$DIR"` must not mean the current folder. */
export function somePath(text: string): string {
  if (text === "") throw new Error("expected a path");
  return text;
}

/** Elsewhere `-` means standard output, and `--out tool.md` a file. Neither should make a folder of that name. */
function someFolder(text: string): string {
  if (text === "-" || /\.mdx?$/i.test(text)) {
    throw new Error("expected a folder; for one page, drop --out and redirect the output");
  }
  return somePath(text);
}

export const outOption = {
  type: "dir",
  short: "o",
  parse: someFolder,
  help: "Write a page for each command into this folder",
  description:
    "The folder is made if it is missing. Pages of commands that are gone are removed, " +
    "and a file that argloom did not generate is never touched.",
} as const;

export const checkOption = {
  type: "boolean",
  help: "Write nothing, and exit 1 if a page is stale, missing or left over",
} as const;
