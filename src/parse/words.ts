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
export function endsCluster({ isSwitch, minValues, maxValues }: Option): boolean {
  return (isSwitch ? minValues : maxValues) > 0;
}

/** What word processors and web pages make of `-` and `--`. */
const FANCY_DASHES = /[\u2010-\u2015\u2212\ufe58\ufe63\uff0d]/g;

/** `—force` or `–n`: the word with plain dashes, if that spells options in scope. */
export function withPlainDashes(command: Command, word: string): string | undefined {
  if (word.charCodeAt(0) < 0x2010 || word.search(FANCY_DASHES) !== 0) return undefined;
  const [name = ""] = word.split("=", 1);
  const letters = name.replace(FANCY_DASHES, "-").replace(/^-+/, "");
  const ending = word.slice(name.length);
  const exact = [`--${letters}`, `-${letters}`].find((spelling) => command.spellings.has(spelling));
  if (exact !== undefined) return exact + ending;
  // `—notes.txt` would be `-n -o tes.txt`, so only a number counts as a cluster's tail.
  const { mentions, unknown, value = "0" } = readOptionWord(command, `-${letters}`);
  return mentions.length > 0 && unknown === undefined && INTEGER.test(value)
    ? `-${letters}${ending}`
    : undefined;
}

/** `-output`: the word with a second dash, if it is a long name whose tail a cluster would take as a value. */
export function withSecondDash(
  { spellings }: Command,
  word: string,
  { value }: OptionWord,
): string | undefined {
  if (value === undefined || word[1] === "-") return undefined;
  const [name = ""] = word.split("=", 1);
  return word.length - value.length < name.length && spellings.has(`-${name}`) ? `-${word}` : undefined;
}
