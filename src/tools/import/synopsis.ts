/** The options that a synopsis shows in its brackets, as in `[-ab] [-o FILE | --stdout]`. */
import { inside, splitOutside, wordsOf } from "./brackets.js";
import { hasGap, paragraphsOf } from "./lines.js";
import { type OptionTerm, readOptionTerm } from "./option-term.js";
import type { Section } from "./sections.js";

export interface ShownOption extends OptionTerm {
  readonly repeated: boolean;
}

/** Real groups nest two or three deep. */
const MAX_NESTING = 6;

/** The options in the usage's `words`, and in the brackets with which npm opens its list of options. */
export function takeSynopsis(
  words: readonly string[],
  sections: readonly Section[],
): { shown: ShownOption[]; sections: Section[] } {
  const blocks = sections.map(({ kind, lines }) => {
    const [first = []] = kind === "options" ? paragraphsOf(lines) : [];
    return first.every(({ text }) => /^\[-.*\]$/.test(text) && !hasGap(text)) ? first : [];
  });
  const names = new Set(sections.flatMap(({ lines }) => lines.map(({ text }) => text.split(/[ ,]/, 1)[0])));
  const all = [...words, ...blocks.flat().flatMap(({ text }) => wordsOf(text))];
  return {
    shown: optionsShownIn(all, (word) => names.has(word)),
    sections: sections.map((section, index) => {
      const end = blocks[index]?.at(-1)?.number ?? 0;
      return { ...section, lines: section.lines.filter(({ number }) => number > end) };
    }),
  };
}

/** `isName` tells a name with one dash, such as `-depth`, from a cluster of letters. */
export function optionsShownIn(
  words: readonly string[],
  isName: (word: string) => boolean = () => false,
  depth = 0,
): ShownOption[] {
  return words.flatMap((word, index) => {
    const content = inside(word.replace(/\.\.\.$/, ""), "[({");
    if (content === undefined || depth === MAX_NESTING) return [];
    const repeats = word.endsWith("...") || words[index + 1] === "...";
    return alternativesIn(content).flatMap((alternative) => {
      const parts = wordsOf(alternative);
      const end = parts.findIndex((part, at) => at > 0 && /^[[({]+-|^\.\.\.$/.test(part));
      const own = (end < 0 ? parts : parts.slice(0, end)).join(" ");
      const nested = optionsShownIn(parts, isName, depth + 1);
      const terms = lettersOf(own, isName).flatMap((text) => readOptionTerm(text) ?? []);
      const shown = terms.map((term) => {
        const again = nested.some(({ spellings }) => spellings[0] === term.spellings[0]);
        return { ...term, repeated: repeats || again || parts.at(-1) === "..." };
      });
      return [...shown, ...nested];
    });
  });
}

/** A bar parts two options, unless it joins a letter to its long name or one value to the next. */
function alternativesIn(content: string): string[] {
  const parts = splitOutside(content, "|");
  const alternatives: string[] = [];
  const allPaired =
    parts.length % 2 === 0 && parts.every((part, at) => part.startsWith("--") === (at % 2 === 1));
  for (const part of parts) {
    const last = alternatives.at(-1) ?? "";
    const letter = /^-(\w)(?: \S+)?$/.exec(last)?.[1]?.toLowerCase();
    const isPair = allPaired || !content.includes(" | ") || part[2] === letter;
    if (letter && part.startsWith("--") && isPair) alternatives.push(`${alternatives.pop()}, ${part}`);
    else if (/^-\S+[ =]\w/.test(last) && /^\w+$/.test(part))
      alternatives.push(`${alternatives.pop()}|${part}`);
    else alternatives.push(part);
  }
  return alternatives;
}

function lettersOf(term: string, isName: (word: string) => boolean): string[] {
  if (/^-{1,2}(?:options?|flags|opts)\b(?![ =-])/i.test(term)) return [];
  const letters = /^-([A-Za-z\d]{2,})$/.exec(term)?.[1];
  // A word in small letters that has one twice is a name.
  const isCluster = letters !== undefined && !isName(term) && !/^[a-z]*([a-z])[a-z]*\1[a-z]*$/.test(letters);
  return isCluster ? [...letters].map((letter) => `-${letter}`) : [term];
}
