/** Help and errors for a terminal. Every program loads this, so it and its imports do nothing until called. */

import type { Command, Model, Option } from "../model/model.js";
import { commandLine } from "../model/traversal.js";
import type { ParseError } from "../schema/results.js";
import { printable } from "../text/printable.js";
import { hang, wrap } from "../text/wrap.js";
import { type Block, literal, type Section, text } from "./blocks.js";
import { type Outline, outlineOf } from "./outline.js";
import { synopsis } from "./synopsis.js";
import { blockLines, narrowed, paint, phraseLines, type TerminalStyle } from "./terminal/layout.js";

export type { TerminalStyle };

const USAGE = "Usage: ";

export function renderHelp(model: Model, command: Command, brief: boolean, style: TerminalStyle): string {
  const full = outlineText(outlineOf(model, command, "full"), style);
  // Where the author took `--help`, `-h` is the only way to the full text.
  if (!brief || helpOption(command)?.long === undefined) return full;
  const short = outlineOf(model, command, "brief");
  return outlineText(short, style, outlineText(short, style) === full ? [] : pointerToHelp(command, style));
}

/** Messages are not wrapped, so that a log or a search gets each one whole. */
export function renderErrors(
  _model: Model,
  command: Command,
  errors: readonly ParseError[],
  style: TerminalStyle,
): string {
  const subject = (command.builtin === "help" && command.topic) || command;
  return spaced([
    errors.map(({ message }) => `${paint("error:", "error", style)} ${printable(message)}`),
    [...usageLines({ kind: "synopsis", usages: synopsis(subject) }, style), ...pointerToHelp(subject, style)],
  ]);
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
