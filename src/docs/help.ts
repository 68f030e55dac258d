/** Help and errors for a terminal. */
import type { Command, Model } from "../schema/model.js";
import type { ParseError } from "../schema/results.js";

export interface TerminalStyle {
  readonly width: number;
  readonly color: boolean;
}

export function renderHelp(_model: Model, command: Command, _brief: boolean, _style: TerminalStyle): string {
  const names = [...command.options.map(({ label }) => label), ...command.commands.map(({ name }) => name)];
  return `Usage: ${command.lineage.map(({ name }) => name).join(" ")}\n${names.map((name) => `  ${name}\n`).join("")}`;
}

export function renderErrors(
  _model: Model,
  _command: Command,
  errors: readonly ParseError[],
  _style: TerminalStyle,
): string {
  return errors.map(({ message }) => `error: ${message}\n`).join("");
}
