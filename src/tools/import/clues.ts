/** Uses what the usage says to tell the rows of operands and subcommands from other text. */
import { measureCommandTerm } from "./commands.js";
import { firstCell, hasGap } from "./lines.js";
import { operandName } from "./operands.js";
import { type MeasureTerm, standsForCommands } from "./rows.js";
import type { Section } from "./sections.js";
import type { Habits } from "./term-end.js";

export interface Clues {
  /** The program's name and the path to this command. */
  readonly prefix: string;
  readonly expectsCommands: boolean;
  namesOperand(term: string): boolean;
  /** argparse has one row for all the subcommands, and in the usage an ellipsis follows its term. */
  headsCommands(term: string): boolean;
}

/** `words` are those of the usage. */
export function gatherClues(prefix: string, words: readonly string[]): Clues {
  const operands = new Set(words.filter((word) => !/^\[?-|^\[options?\b/i.test(word)).map(operandName));
  const heads = new Set(words.filter((word, index) => standsForCommands(word) && words[index + 1] === "..."));
  return {
    prefix,
    expectsCommands: words.some(standsForCommands),
    namesOperand: (term) => operands.has(operandName(term)),
    headsCommands: (term) => heads.has(term),
  };
}

export function measureTermsIn(
  { kind, title, lines }: Section,
  clues: Clues,
  { helpColumns }: Habits,
): MeasureTerm {
  const listsCommands = kind === "commands" || lines.some(({ text }) => clues.headsCommands(firstCell(text)));
  return (line) => {
    const { text, indent } = line;
    if (kind === "prose" || (indent === 0 && !hasGap(text) && !text.startsWith(`${clues.prefix} `)))
      return undefined;
    const cell = firstCell(text);
    const isTerm = /^\S+$|^[[<].*[\]>.]$/.test(cell) && /[\p{L}\d]/u.test(cell);
    const isOperand = kind === "operands" || (title !== "" && hasGap(text) && clues.namesOperand(cell));
    if (clues.headsCommands(cell) || (isTerm && isOperand)) return cell.length;
    return listsCommands ? measureCommandTerm(line, clues.prefix, helpColumns) : undefined;
  };
}
