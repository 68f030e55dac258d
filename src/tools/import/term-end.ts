/** Finds where an option's term ends and its help begins, which not every page marks with a gap. */
import { wordsOf } from "./brackets.js";
import type { Framework } from "./framework.js";
import { after, firstCell, type Line } from "./lines.js";
import { PLACEHOLDER_WORD, readOptionTerm, SEPARATOR, SPELLING } from "./option-term.js";
import { typeNamed } from "./placeholder.js";

/** What the rows around a line show of the way in which they are written. */
export interface Habits {
  readonly framework: Framework;
  /** The columns in which help starts. */
  readonly helpColumns: ReadonlySet<number>;
  /** Values are named in angle brackets, so a bare word is help. */
  readonly angled: boolean;
}

export interface TermEnd {
  readonly length: number;
  /** One space is all that parts it from the help, which is also how a sentence about an option starts. */
  readonly crowded: boolean;
  readonly guess?: string | undefined;
}

const ANGLED_VALUE = /^-\S+(?: -\S+)* ?\[?=?</;
const BARE_VALUE = /^-\S+(?: -\S+)*(?:=\w| [\w-]+ {2})/;
/** A manual puts the help of a longer term on the next line. */
const MAN_TERM_WIDTH = 16;
const CAPITALS = /^[A-Z][A-Z\d_-]*$/;

export function habitsOf(lines: readonly Line[], framework: Framework): Habits {
  const count = (pattern: RegExp): number => lines.filter(({ text }) => pattern.test(text)).length;
  const columns = lines.flatMap((line, index) => {
    const help = after(line, firstCell(line.text).length);
    const below = lines[index + 1]?.indent ?? 0;
    // In a manual, two spaces also follow each sentence.
    if (help.text !== "")
      return framework === "man" && help.indent > line.indent + MAN_TERM_WIDTH ? [] : help.indent;
    return line.text.startsWith("-") && below > line.indent ? below : [];
  });
  return { framework, helpColumns: new Set(columns), angled: count(ANGLED_VALUE) > count(BARE_VALUE) * 4 };
}

/** A gap is the best sign, then the way that values are written, then the column of the other rows' help. */
export function findTermEnd({ text, indent }: Line, habits: Habits): TermEnd | undefined {
  if (!text.startsWith("-")) return undefined;
  const cells = termCells(text, habits);
  const words = wordsOf(cells);
  const { names, sure } = countSureWords(words);
  // Plain words are a placeholder if help follows them, if there is just one, or if they were there before.
  const plain = words.slice(sure).join(" ");
  const isOneWord = words.length - names === 1 && !(habits.angled && /^\p{Lu}\p{Ll}/u.test(plain));
  const whole = cells.length < text.length || plain === "" || isOneWord || cells.includes(` ${plain}, -`);
  if (whole && readOptionTerm(cells, habits.framework)) return { length: cells.length, crowded: false };

  const endOf = (count: number): number =>
    words.slice(0, count).reduce((end, word) => text.indexOf(word, end) + word.length, 0);
  const helpStartsAfter = (count: number): boolean => habits.helpColumns.has(indent + endOf(count) + 1);
  const endsAfter = (count: number, guess?: string): TermEnd | undefined =>
    readOptionTerm(text.slice(0, endOf(count))) && { length: endOf(count), crowded: true, guess };
  const next = words[names] ?? "";
  const hasValue = /[=<]/.test(words[names - 1] ?? "");
  const inCapitals = CAPITALS.test(next);
  if (!/^[\p{L}\d(]/u.test(next)) return endsAfter(sure);
  if (hasValue || habits.angled) return endsAfter(names);
  if (helpStartsAfter(names) && !(inCapitals && typeNamed(next))) return endsAfter(names);
  if (helpStartsAfter(names + 1) || words[names - 2] === `${next},`) return endsAfter(names + 1);
  // A name in capitals may as well be an abbreviation that starts the help.
  return inCapitals ? endsAfter(names + 1, `'${next}' is read as a value`) : endsAfter(sure);
}

/** The first cell, and those after it that go on with the term: `-p NUM  --strip=NUM`, `-o  FILE  help`. */
function termCells(text: string, habits: Habits): string {
  let cells = firstCell(text);
  while (cells.length < text.length) {
    const rest = text.slice(cells.length).trimStart();
    const cell = firstCell(rest);
    const helpFollows = cell.length < rest.length;
    const moreNames =
      (cells.endsWith(",") || !cells.includes("--") || helpFollows) &&
      findTermEnd({ number: 0, indent: 0, text: cell }, habits)?.crowded === false;
    const value = helpFollows && /^(?:<[^<>]+>|[A-Z_]+)$/.test(cell);
    if (!moreNames && !value) break;
    cells = text.slice(0, text.length - rest.length + cell.length);
  }
  return cells;
}

/** How many words from the start reach to the last name, and how many to the last that looks like a value. */
function countSureWords(words: readonly string[]): { names: number; sure: number } {
  let names = 0;
  for (const [index, word] of words.entries()) {
    const next = words[index + 1] ?? "";
    const nameFollows = words.slice(index, index + 3).some((later, offset) => {
      return (later.endsWith(",") || SEPARATOR.test(later)) && words[index + offset + 1]?.startsWith("-");
    });
    // The values of one option are all written in one way.
    const follows = /[>\]}]$/.test(words[index - 1] ?? "") ? /^(?:[[<{=]|\.\.)/ : PLACEHOLDER_WORD;
    const isValue = follows.test(word) && !(word === "A" && /^[a-z]/.test(next));
    if (SPELLING.test(word)) names = index + 1;
    else if (!isValue && !nameFollows && !/^\[\S+ \.\.\.\]/.test(next)) return { names, sure: index };
  }
  return { names, sure: words.length };
}
