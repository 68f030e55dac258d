/** What the word at the cursor may be, given the scanner's state after the words before it. */

import type { Parameter } from "../model/model.js";
import type { Scanner } from "../parse/scanner.js";
import { looksLikeOption, readOptionWord } from "../parse/words.js";
import { argsAt, completableArgs } from "./sources.js";

export interface Slot {
  readonly commands: boolean;
  readonly options: boolean;
  /** Those that it may be a value of. */
  readonly parameters: readonly Parameter[];
  /** The part of the word before the value, such as `--region=`. */
  readonly prefix: string;
  /** The word may well be an option, so no path is listed and no process is started for a value. */
  readonly listedOnly: boolean;
  /** Whether the scanner would take this text as a value here. */
  fits(value: string): boolean;
}

const NOTHING: Slot = {
  commands: false,
  options: false,
  parameters: [],
  prefix: "",
  listedOnly: false,
  fits: () => true,
};

export function slotFor(scanner: Scanner, word: string): Slot {
  const { command, open, optionsEnded } = scanner;
  if (open !== undefined && scanner.needsValue) {
    return { ...NOTHING, parameters: [open.option], fits: (value) => scanner.takesAsValue(value) };
  }
  const operands = argsAt(completableArgs(command), scanner.operands.length);
  if (optionsEnded) return { ...NOTHING, parameters: operands };

  const dashed = word.startsWith("-");
  const inline = looksLikeOption(command, word) ? inlineValue(scanner, word) : undefined;
  if (inline !== undefined) return inline;
  // An open option takes any plain word ahead of the operands, but a boolean takes only its own words.
  const picky = open?.option.isSwitch && !scanner.grammar.booleanTakesAnyWord;
  return {
    commands:
      !dashed && scanner.expectsCommand && (open === undefined || !scanner.grammar.optionalTakesCommand),
    options: dashed,
    parameters: open === undefined ? operands : [open.option, ...(picky ? operands : [])],
    prefix: "",
    listedOnly: dashed,
    fits: (value) => !looksLikeOption(command, value),
  };
}

/** The slot in `--region=e` or `-fre`. */
function inlineValue({ command, grammar }: Scanner, word: string): Slot | undefined {
  const { mentions, value, unknown } = readOptionWord(command, word);
  const last = mentions.at(-1);
  if (unknown !== undefined || value === undefined || last === undefined) return undefined;
  const { option, spelling } = last;
  const takesValue =
    !option.negations.includes(spelling) && (option.maxValues > 0 || option.type === "boolean");
  const prefix = word.slice(0, word.length - value.length);
  if (grammar.shortKeepsEquals && /^-[^-].*=$/s.test(prefix)) return { ...NOTHING, prefix };
  return {
    ...NOTHING,
    // `-cl` may be `-c l`, or the start of `-clean`.
    options: !word.includes("="),
    parameters: takesValue ? [option] : [],
    prefix,
  };
}
