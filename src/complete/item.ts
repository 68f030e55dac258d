/** The part of a word that is still being typed, where the word is a list or a pair. */
import type { Parameter } from "../model/model.js";
import type { Scanner } from "../parse/scanner.js";
import type { Candidate } from "./candidate.js";

export interface Item {
  /** The finished items of this word, with their delimiters. */
  readonly done: string;
  /** The finished key of this item, with its separator. */
  readonly key: string;
  /** The items of this word, and of earlier ones that the list keeps. */
  readonly used: ReadonlySet<string>;
  /** The word may go on after a candidate. */
  readonly goesOn: boolean;
}

export function itemOf({ occurrences }: Scanner, parameter: Parameter | undefined, text: string): Item {
  const { pairs, schema: { delimiter } = {} } = parameter ?? {};
  const split = (word: string): string[] => (delimiter === undefined ? [word] : word.split(delimiter));
  const items = split(text);
  const last = items.pop() ?? "";
  const key = pairs !== undefined && last.includes(pairs) ? last.slice(0, last.indexOf(pairs)) + pairs : "";
  const earlier = occurrences
    .filter(({ option }) => delimiter !== undefined && option === parameter && option.repeat === "collect")
    .flatMap(({ values }) => values.flatMap((word) => split(word.text)));
  return {
    done: text.slice(0, text.length - last.length),
    key,
    used: new Set([...items, ...earlier]),
    // A key is followed by its value, and not by a space.
    goesOn: delimiter !== undefined || (key === "" && pairs?.endsWith("=") === false),
  };
}

/** A candidate that holds the separator is a whole pair. Any other is a value, for whatever key is typed. */
export function asWholeItems(
  candidates: readonly Candidate[],
  { pairs }: Parameter,
  key: string,
): readonly Candidate[] {
  if (pairs === undefined) return candidates;
  return candidates.flatMap((candidate) => {
    const { value } = candidate;
    if (value.includes(pairs)) return value === key ? [] : candidate;
    return key === "" ? [] : { ...candidate, value: key + value };
  });
}
