/** The words that nothing took: unknown commands, unknown options and surplus operands. */
import type { Command } from "../model/model.js";
import { quoted } from "../text/printable.js";
import { AFTER_LINE, type Findings } from "./findings.js";
import { missingCommand, suggestCommand, unknownCommand, unknownOption } from "./messages.js";
import type { Scanner, Word } from "./scanner.js";

/** A suggestion searches every spelling, which would make a line of nothing but mistakes slow. */
const MOST_SUGGESTIONS = 20;

/** The first operand, if it can only have been meant as a subcommand. */
export function findUnknownCommand({ command, strayCommand }: Scanner): Word | undefined {
  if (strayCommand === undefined || command.schema.requireCommand) return strayCommand;
  const hasCommands = command.commands.some(({ builtin }) => builtin === command.builtin);
  return hasCommands && command.args.length === 0 && command.unknown === "error" ? strayCommand : undefined;
}

/** Reports the strays, and returns those that `unknown: "keep"` keeps. */
export function settleStrays(scanner: Scanner, surplus: readonly Word[], findings: Findings): string[] {
  const { command, strayCommand } = scanner;
  const lost = findUnknownCommand(scanner);
  const kept: Word[] = [];
  const settle = (
    { unknown }: Command,
    word: Word,
    code: "unknown-option" | "unexpected-argument",
    message: () => string,
  ): void => {
    if (unknown === "keep") kept.push(word);
    else if (unknown === "warn") findings.warn(word.index, code, message());
    else findings.error(word.index, code, message());
  };

  for (const [count, word] of scanner.unknownOptions.entries()) {
    // They may well belong to the command that was meant.
    if (lost !== undefined && word.index > lost.index) break;
    settle(word.command, word, "unknown-option", () =>
      count < MOST_SUGGESTIONS ? unknownOption(word) : `unknown option ${quoted(word.read.unknown ?? "")}`,
    );
  }
  if (lost !== undefined) findings.error(lost.index, "unknown-command", unknownCommand(command, lost.text));
  else {
    for (const word of surplus) {
      const hint = word === strayCommand ? suggestCommand(command, word.text) : "";
      settle(command, word, "unexpected-argument", () => `unexpected argument ${quoted(word.text)}${hint}`);
    }
    if (command.schema.requireCommand) findings.error(AFTER_LINE, "missing-command", missingCommand(command));
  }
  return kept.length === 0 ? [] : kept.sort((a, b) => a.index - b.index).map(({ text }) => text);
}
