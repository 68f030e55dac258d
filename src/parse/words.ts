/** What one word means, given the spellings in scope. */

import type { Command, Option } from "../model/model.js";
import { DECIMAL, INTEGER } from "../text/literals.js";

/** Whether a word is meant as an option, known or not. `-` and negative numbers are not. */
export function looksLikeOption(command: Command, word: string): boolean {
  if (word[0] !== "-" || word.length === 1) return false;
  if (word[1] === "-" || !(DECIMAL.test(word) || INTEGER.test(word))) return true;
  return command.spellings.has(word.slice(0, 2)) || command.spellings.has(word);
}

export interface Mention {
  readonly option: Option;
  readonly spelling: string;
}

/** A word with a leading dash, taken apart. */
export interface OptionWord {
  /** Several, in a cluster. */
  readonly mentions: readonly Mention[];
  /** The last option's value, if the word holds one. */
  readonly value?: string | undefined;
  /** The first spelling that is not in scope. What follows it is not read. */
  readonly unknown?: string;
}

export function readOptionWord({ spellings }: Command, word: string): OptionWord {
  const equals = word.indexOf("=");
  const name = equals < 0 ? word : word.slice(0, equals);
  const exact = spellings.get(name);
  if (exact !== undefined) {
    const value = equals < 0 ? undefined : word.slice(equals + 1);
    return { mentions: [{ option: exact, spelling: name }], value };
  }
  if (word[1] === "-") return { mentions: [], unknown: name };

  const mentions: Mention[] = [];
  let end = 1;
  for (const letter of word.slice(1)) {
    const spelling = `-${letter}`;
    const option = spellings.get(spelling);
    if (option === undefined) return { mentions, unknown: spelling };
    mentions.push({ option, spelling });
    end += letter.length;
    if (word[end] === "=") return { mentions, value: word.slice(end + 1) };
    if (end < word.length && endsCluster(option)) return { mentions, value: word.slice(end) };
  }
  return { mentions };
}

/** Whether the letters after this option's are its value. A boolean that may stand alone leaves them be. */
export function endsCluster({ type, minValues, maxValues }: Option): boolean {
  return (type === "boolean" ? minValues : maxValues) > 0;
}
