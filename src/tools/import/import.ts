/** What `argloom import` does. */

import { decode } from "../../data/decode.js";
import { failUsage } from "../../run/usage-error.js";
import { commandName } from "../../schema/keys.js";
import { Report } from "../../schema/problems.js";
import type { Output, ParseError } from "../../schema/results.js";
import type { Context } from "../../schema/types.js";
import { fileLabel, readBytes, STANDARD_INPUT } from "../../system/bytes.js";
import { Failure } from "../../system/failure.js";
import { printable, quoted } from "../../text/printable.js";
import { askForHelp } from "./ask.js";
import { toDraft } from "./draft.js";
import { MAX_HELP_BYTES, TOO_LARGE } from "./limits.js";
import { type Page, readPage } from "./page.js";
import { programName } from "./usage.js";
import { walkCommands } from "./walk.js";
import { toYaml } from "./yaml.js";

interface Values {
  readonly run: string | undefined;
  readonly name: string | undefined;
  readonly file: string | undefined;
  readonly depth: number;
  readonly limit: number;
  readonly timeout: number;
}

/** One subcommand that hangs must leave time for the others. */
const SECONDS_PER_RUN = 10;
const FALLBACK_NAME = "tool";
const LONGEST_ECHO = 200;
const CLEAR_LINE = "\r\x1b[K";

export async function runImport(context: Context<Values>): Promise<void> {
  const { values, stdout, stderr } = context;
  const mistake = findMistake(values);
  if (mistake) return failUsage(context, mistake);
  const page = values.run === undefined ? await fromText(context) : await fromProgram(values.run, context);
  const name = values.name ?? page.program;
  if (name === undefined) {
    stderr.write(
      `warning: the text names no program, so the draft says '${FALLBACK_NAME}'; set it with --name\n`,
    );
  }
  stdout.write(toYaml(toDraft(name ?? FALLBACK_NAME, page)));
}

function findMistake({ run, file, name }: Values): ParseError | undefined {
  if (run !== undefined && file !== undefined) {
    return { code: "conflict", message: `--run takes the place of a file, but ${quoted(file)} is given too` };
  }
  if (run === "") return { code: "invalid-value", message: "--run needs a program's name" };
  if (run === undefined && file === undefined && process.stdin.isTTY) {
    return { code: "missing-required", message: "no help text; pipe it in, name a file, or use --run" };
  }
  const report = new Report();
  if (name !== undefined) commandName(name, report);
  const [problem] = report.problems;
  return problem && { code: "invalid-value", message: `invalid value for --name: ${problem.message}` };
}

async function fromText({ values: { file = STANDARD_INPUT }, stderr }: Context<Values>): Promise<Page> {
  const label = printable(fileLabel(file));
  const bytes = await readBytes(file);
  if (bytes.length > MAX_HELP_BYTES) throw new Failure(`${label} ${TOO_LARGE}`);
  const hint = file === STANDARD_INPUT ? "; if the help goes to standard error, add 2>&1" : "";
  return readFirstPage(decode(bytes).text, label, stderr, hint);
}

async function fromProgram(tool: string, { values, env, stderr }: Context<Values>): Promise<Page> {
  const deadline = Date.now() + values.timeout * 1000;
  const label = (path: readonly string[]) => printable([tool, ...path, "--help"].join(" "));
  const skipped = new Map<string, string[]>();

  async function ask(path: readonly string[]): Promise<string> {
    if (stderr.isTTY) stderr.write(`${CLEAR_LINE}${label(path).slice(0, (stderr.columns || 80) - 1)}`);
    try {
      const milliseconds = Math.min(SECONDS_PER_RUN * 1000, deadline - Date.now());
      return await askForHelp(tool, path, env, milliseconds);
    } finally {
      if (stderr.isTTY) stderr.write(CLEAR_LINE);
    }
  }

  const text = await ask([]).catch((error) => {
    throw error instanceof Failure ? new Failure(`${label([])}: ${error.message}`) : error;
  });
  const page = readFirstPage(text, label([]), stderr);
  const command = await walkCommands(text, page, {
    ask,
    limitReached(path, count) {
      if (path.length > values.depth) return `it lies below --depth ${values.depth}`;
      if (count >= values.limit) return `--limit ${values.limit} was reached`;
      return Date.now() < deadline ? undefined : `--timeout ${values.timeout} ran out`;
    },
    onPage: (path, below) => reportUnplaced(below, label(path), stderr),
    onSkip: (path, reason) => skipped.set(reason, [...(skipped.get(reason) ?? []), path.join(" ")]),
  });
  for (const [reason, paths] of skipped) {
    stderr.write(`warning: not read, as ${reason}: ${printable(paths.join(", "))}\n`);
  }
  return { ...page, program: programName(tool) ?? page.program, path: [], command };
}

function readFirstPage(text: string, label: string, stderr: Output, hintIfBlank = ""): Page {
  if (text.trim() === "") throw new Failure(`nothing to import: ${label} has no text${hintIfBlank}`);
  const page = readPage(text);
  if (page.empty) {
    const [opening = ""] = text.trim().split("\n", 1);
    throw new Failure(
      `nothing to import: ${label} has no options, operands or subcommands; it starts with ${quoted(opening)}`,
    );
  }
  reportUnplaced(page, label, stderr);
  return page;
}

function reportUnplaced({ unplaced }: Page, label: string, stderr: Output): void {
  for (const { number, text } of unplaced) {
    const shown = text.length > LONGEST_ECHO ? `${text.slice(0, LONGEST_ECHO)}...` : text;
    stderr.write(`${label}:${number}: not placed: ${printable(shown)}\n`);
  }
}
