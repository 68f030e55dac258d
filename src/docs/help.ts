/** Help and errors for a terminal. Every program loads this, so it and its imports do nothing until called. */

import { jsonText } from "../data/json-text.js";
import type { Command, Model, Option } from "../model/model.js";
import { commandLine } from "../model/traversal.js";
import { hang, wrap } from "../text/wrap.js";
import { type Block, literal, type Section, text } from "./blocks.js";
import { type Outline, outlineOf } from "./outline.js";
import { specOf } from "./spec.js";
import { synopsis } from "./synopsis.js";
import { blockLines, narrowed, paint, phraseLines, type TerminalStyle } from "./terminal/layout.js";
import { type Remark, remarkLines } from "./terminal/remarks.js";

export type { TerminalStyle };

const USAGE = "Usage: ";

/** `plugins` are the names of those that were found on `PATH`. */
export function renderHelp(
  model: Model,
  command: Command,
  brief: boolean,
  style: TerminalStyle,
  _plugins: readonly string[] = [],
): string {
  const full = outlineText(outlineOf(model, command, "full"), style);
  // Where the author took `--help`, `-h` is the only way to the full text.
  if (!brief || helpOption(command)?.long === undefined) return full;
  const short = outlineOf(model, command, "brief");
  return outlineText(short, style, outlineText(short, style) === full ? [] : pointerToHelp(command, style));
}

/** What `--help=json` prints. */
export function renderHelpJson(model: Model): string {
  return jsonText(specOf(model));
}

export interface ErrorContext {
  /** The line that was read, for colouring the wrong word. */
  readonly argv?: readonly string[] | undefined;
  /** Whether the usage line and the way to help follow. The default is true. */
  readonly usage?: boolean | undefined;
}

export function renderErrors(
  command: Command,
  errors: readonly Remark[],
  style: TerminalStyle,
  context?: ErrorContext,
): string;
export function renderErrors(
  model: Model,
  command: Command,
  errors: readonly Remark[],
  style: TerminalStyle,
): string;
export function renderErrors(...given: unknown[]): string {
  const [command, errors, style, { argv = [], usage = true } = {}] = (
    "root" in (given[0] as object) ? given.slice(1) : given
  ) as [Command, readonly Remark[], TerminalStyle, ErrorContext?];
  const subject = (command.builtin === "help" && command.topic) || command;
  return spaced([
    remarkLines("error", errors, style, argv),
    usage
      ? [
          ...usageLines({ kind: "synopsis", usages: synopsis(subject) }, style),
          ...pointerToHelp(subject, style),
        ]
      : [],
  ]);
}

/** The text is empty if there are none. */
export function renderWarnings(
  warnings: readonly Remark[],
  style: TerminalStyle,
  { argv = [] }: Pick<ErrorContext, "argv"> = {},
): string {
  return spaced([remarkLines("warning", warnings, style, argv)]);
}

function outlineText(outline: Outline, style: TerminalStyle, footer: readonly string[] = []): string {
  return spaced([
    phraseLines(outline.summary, style),
    usageLines(outline.synopsis, style),
    blockLines(outline.description, style),
    ...outline.sections.map((section) => sectionLines(section, style)),
    footer,
    blockLines(outline.epilog, style),
  ]);
}

function usageLines(block: Block, style: TerminalStyle): string[] {
  return hang(
    paint(USAGE, "heading", style),
    blockLines([block], narrowed(style, USAGE.length)),
    USAGE.length,
  );
}

function sectionLines({ heading, blocks }: Section, style: TerminalStyle): string[] {
  return [
    ...wrap([paint(heading.replace(/:?$/, ":"), "heading", style)], style.width),
    ...hang("  ", blockLines(blocks, narrowed(style, 2))),
  ];
}

function helpOption({ builtinOptions }: Command): Option | undefined {
  return builtinOptions.find(({ builtin }) => builtin === "help");
}

function pointerToHelp(command: Command, style: TerminalStyle): string[] {
  const option = helpOption(command);
  if (option === undefined) return [];
  const line = literal(`${commandLine(command)} ${option.label}`);
  return phraseLines([text("Run '"), line, text("' for more.")], style);
}

/** With a blank line between the parts that have any lines. */
function spaced(parts: readonly (readonly string[])[]): string {
  return parts
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");
}
