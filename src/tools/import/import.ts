/** What `argloom import` does. */

import { decode } from "../../data/decode.js";
import { USAGE_EXIT_CODE } from "../../run/run.js";
import { commandName } from "../../schema/keys.js";
import { Report } from "../../schema/problems.js";
import type { Output } from "../../schema/results.js";
import type { CliSchema, Context } from "../../schema/types.js";
import { fileLabel, readBytes, STANDARD_INPUT } from "../../system/bytes.js";
import { Failure } from "../../system/failure.js";
import { printable, quoted } from "../../text/printable.js";
import { type Ask, capture } from "./capture.js";
import { toDraft } from "./draft.js";
import { MAX_HELP_BYTES, TOO_LARGE } from "./limits.js";
import { isManSource, manualPages } from "./manual.js";
import { type Page, readPage } from "./page.js";
import { ownSpec, programPages } from "./program.js";
import { type Pages, walkCommands } from "./walk.js";
import { toYaml } from "./yaml.js";

interface Values {
  readonly run: string | undefined;
  readonly man: string | undefined;
  readonly name: string | undefined;
  readonly file: string | undefined;
  readonly skip: readonly string[];
  readonly depth: number;
  readonly limit: number;
  readonly timeout: number;
}

/** One import, and the time by which it must end. */
interface Job extends Context<Values> {
  readonly deadline: number;
}

/** One subcommand that hangs must leave time for the others. */
const SECONDS_PER_RUN = 10;
const FALLBACK_NAME = "tool";
const LONGEST_ECHO = 200;
const CLEAR_LINE = "\r\x1b[K";
const WALK_OPTIONS = ["skip", "depth", "limit", "timeout"] as const;

export async function runImport(context: Context<Values>): Promise<void> {
  const error = findError(context);
  if (error) context.fail(error, { exitCode: USAGE_EXIT_CODE, usage: true });
  const { run, man, name, timeout } = context.values;
  const job = { ...context, deadline: Date.now() + timeout * 1000 };
  const spec = await (run ? fromProgram(run, job) : man ? fromManual(man, job) : fromText(job));
  context.stdout.write(toYaml({ ...spec, name: name ?? spec.name }));
}

function findError({ values: { run, man, file, name }, sources }: Context<Values>): string | undefined {
  const [option, given] = run === undefined ? ["--man", man] : ["--run", run];
  if (given !== undefined && file !== undefined) {
    return `${option} takes the place of a file, but ${quoted(file)} is given too`;
  }
  if (given === "") return `${option} needs a program's name`;
  const idle = WALK_OPTIONS.find((key) => given === undefined && sources[key] === "argv");
  if (idle) return `--${idle} needs --run or --man`;
  if (given === undefined && file === undefined && process.stdin.isTTY) {
    return "no help text; pipe it in, name a file, or use --run or --man";
  }
  const report = new Report();
  if (name !== undefined) commandName(name, report);
  const [problem] = report.problems;
  return problem && `invalid value for --name: ${problem.message}`;
}

async function fromText(job: Job): Promise<CliSchema> {
  const { file = STANDARD_INPUT } = job.values;
  const label = printable(fileLabel(file));
  const bytes = await readBytes(file);
  if (bytes.length > MAX_HELP_BYTES) throw new Failure(`${label} ${TOO_LARGE}`);
  if (isManSource(bytes))
    throw new Failure(`${label} is the source of a manual page; name its file with --man`);
  const page = readPage(decode(bytes).text);
  checkFirstPage(
    page,
    label,
    job.stderr,
    file === STANDARD_INPUT ? "; if the help goes to standard error, add 2>&1" : "",
  );
  return draftOf(page, job);
}

async function fromProgram(tool: string, job: Job): Promise<CliSchema> {
  const ask = asker(tool, job);
  const pages = await programPages(tool, ask).catch(failAt(`${tool} --help`));
  return (await ownSpec(pages.root, ask)) ?? fromPages(pages, job);
}

async function fromManual(page: string, job: Job): Promise<CliSchema> {
  return fromPages(await manualPages(page, asker("man", job)).catch(failAt(`man ${page}`)), job);
}

function failAt(label: string): (error: unknown) => never {
  return (error) => {
    throw error instanceof Failure ? new Failure(`${printable(label)}: ${error.message}`) : error;
  };
}

/** On a terminal, each line shows while it runs. */
function asker(program: string, { values, env, stderr, deadline }: Job): Ask {
  return async (words) => {
    const left = deadline - Date.now();
    if (left <= 0) throw new Failure(`--timeout ${values.timeout} ran out`);
    const line = printable([program, ...words].join(" "));
    if (stderr.isTTY) stderr.write(`${CLEAR_LINE}${line.slice(0, (stderr.columns || 80) - 1)}`);
    try {
      return await capture(program, words, env, Math.min(SECONDS_PER_RUN * 1000, left));
    } finally {
      if (stderr.isTTY) stderr.write(CLEAR_LINE);
    }
  };
}

async function fromPages(pages: Pages, job: Job): Promise<CliSchema> {
  const { values, stderr } = job;
  const skipped = new Map<string, string[]>();
  const unmatched = new Set(values.skip);
  checkFirstPage(pages.root, printable(pages.label([])), stderr);
  const command = await walkCommands(pages, {
    reasonToSkip(path, count) {
      const skips = values.skip.filter((words) =>
        ` ${path.join(" ")}`.endsWith(` ${words.trim().replace(/\s+/g, " ")}`),
      );
      for (const words of skips) unmatched.delete(words);
      if (skips.length > 0) return "--skip names it";
      if (path.length > values.depth) return `it lies below --depth ${values.depth}`;
      return count < values.limit ? undefined : `--limit ${values.limit} was reached`;
    },
    onPage: (path, page) => report(page, printable(pages.label(path)), stderr),
    onSkip: (path, reason) => skipped.set(reason, [...(skipped.get(reason) ?? []), path.join(" ")]),
  });
  for (const [reason, paths] of skipped) {
    stderr.write(`warning: not read, as ${reason}: ${printable(paths.join(", "))}\n`);
  }
  for (const words of unmatched)
    stderr.write(`warning: --skip ${quoted(words)} names no subcommand that was met\n`);
  return draftOf({ ...pages.root, command }, job);
}

function draftOf(page: Page, { values, stderr }: Job): CliSchema {
  if ((values.name ?? page.program) === undefined) {
    stderr.write(
      `warning: the text names no program, so the draft says '${FALLBACK_NAME}'; set it with --name\n`,
    );
  }
  return toDraft(page.program ?? FALLBACK_NAME, page);
}

function checkFirstPage(page: Page, label: string, stderr: Output, hintIfBlank = ""): void {
  const [opening = ""] = page.text.trim().split("\n", 1);
  if (opening === "") throw new Failure(`nothing to import: ${label} has no text${hintIfBlank}`);
  if (page.empty) {
    throw new Failure(
      `nothing to import: ${label} has no options, operands or subcommands; it starts with ${quoted(opening)}`,
    );
  }
  report(page, label, stderr);
}

function report({ diagnostics }: Page, label: string, stderr: Output): void {
  for (const { line, guess } of diagnostics) {
    const shown = line.text.length > LONGEST_ECHO ? `${line.text.slice(0, LONGEST_ECHO)}...` : line.text;
    const verdict = guess === undefined ? "not placed" : `unsure, ${guess}`;
    stderr.write(`${label}:${line.number}: ${printable(`${verdict}: ${shown}`)}\n`);
  }
}
