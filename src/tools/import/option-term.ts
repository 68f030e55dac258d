/** The left side of an option's row, such as `-o, --output <FILE>`. */
import { splitOutside, wordsOf } from "./brackets.js";
import { firstCell } from "./lines.js";

export interface OptionTerm {
  /** With their dashes, and `[no-]` where it was written. */
  readonly spellings: readonly string[];
  /** What follows a name, with any `=`; empty if nothing does. */
  readonly placeholder: string;
}

const SPELLING =
  /^(?:--(?:\[no-?\]-?)?[\p{L}\d_](?:[\p{L}\d_+-]|[.:](?=\w))*|-[\p{L}\d][\w-]*|-[?#@:%]|-\.(?!\.))/u;
/** `-NUM` and `--with-PACKAGE` stand for families of options, and `--warn-` is a word cut in two. */
const NOT_A_NAME = /^-[A-Z]{3,}$|^--[A-Z]{2,}-[a-z]|[a-z]-[A-Z]{4,}$|-$/;
/** In `-NUM, --lines=NUM` the long name is a real one. */
const FAMILY_BEFORE_NAME = /^-([A-Z]{3,}), (?=--[\w-]+=\1$)/;
const PLACEHOLDER_WORD = /^(?:[[<{(=]|\.\.|[A-Z][A-Z\d_-]*(?![a-z'.])\b|\S+[=|]\S)/;
const SEPARATOR = /^(?:[|/,]|or)$/;

/** Reads all of `text` as a term; nothing if it is not one. */
export function readOptionTerm(text: string): OptionTerm | undefined {
  const spellings: string[] = [];
  const placeholders: string[][] = [];
  for (const word of wordsOf(text.replace(FAMILY_BEFORE_NAME, "")).flatMap(splitSpellings)) {
    const spelling = SPELLING.exec(word)?.[0];
    if (spelling !== undefined) {
      const attached = word.slice(spelling.length);
      if (NOT_A_NAME.test(spelling) || !/^(?:$|[=[<{]|\.\.\.$)/.test(attached)) return undefined;
      spellings.push(spelling);
      placeholders.push(attached === "" ? [] : [attached]);
    } else if (spellings.length === 0 || /^-./.test(word)) return undefined;
    else if (!SEPARATOR.test(word)) placeholders.at(-1)?.push(word);
  }
  if (spellings.length === 0 || !placeholders.every(couldBePlaceholder)) return undefined;
  // A long name shows the value best: `-i[SUFFIX], --in-place[=SUFFIX]`.
  const shown = placeholders.filter((words) => words.length > 0);
  const long = placeholders.findIndex(
    (words, index) => words.length > 0 && spellings[index]?.startsWith("--"),
  );
  const placeholder = (placeholders[long] ?? shown[0] ?? []).join(" ");
  // `-v...` counts, but argparse's `--rest ...` takes all the words after it.
  if (placeholder === "..." && text.endsWith(" ...")) return { spellings, placeholder: "[ARG ...]" };
  // `--check, --check=first` says that the value may be left out.
  const alsoBare = placeholder.startsWith("=") && spellings.indexOf(spellings[long] ?? "") < long;
  return { spellings, placeholder: alsoBare ? `[${placeholder}]` : placeholder };
}

/** `-a,--all`, `-a|--all` and `-a/--all` are two words. */
function splitSpellings(word: string): string[] {
  const parts = splitOutside(word, ",|/");
  return parts.length > 0 && parts.every((part) => part.startsWith("-"))
    ? parts
    : [word.replace(/(?<=.),$/, "")];
}

function couldBePlaceholder(words: readonly string[]): boolean {
  const plain = words.filter((word) => !PLACEHOLDER_WORD.test(word));
  return plain.length <= 3 && !plain.some((word) => /[^.][.;]$|^[\\#&]/.test(word));
}

export interface TermExtent {
  readonly length: number;
  /** One space is all that parts it from the help, which is also how a sentence about an option starts. */
  readonly crowded: boolean;
}

/** How much of a line is an option's term; nothing if it does not start with one. */
export function measureOptionTerm(text: string): TermExtent | undefined {
  if (!text.startsWith("-")) return undefined;
  const cells = termCells(text);
  const words = wordsOf(cells);
  const sure = countSureWords(words);
  // Plain words are a placeholder if help follows them, if there is just one, or if they were there before.
  const plain = words.slice(sure).join(" ");
  const whole = cells.length < text.length || words.length - sure <= 1 || cells.includes(` ${plain}, -`);
  if (whole && readOptionTerm(cells)) return { length: cells.length, crowded: false };
  const length = words.slice(0, sure).reduce((end, word) => text.indexOf(word, end) + word.length, 0);
  return readOptionTerm(text.slice(0, length)) && { length, crowded: true };
}

/** The first cell, and those after it that go on with the term: `-p NUM  --strip=NUM`, `-o  FILE  help`. */
function termCells(text: string): string {
  let cells = firstCell(text);
  while (cells.length < text.length) {
    const rest = text.slice(cells.length).trimStart();
    const cell = firstCell(rest);
    const helpFollows = cell.length < rest.length;
    const moreNames =
      (cells.endsWith(",") || !cells.includes("--") || helpFollows) &&
      measureOptionTerm(cell)?.crowded === false;
    const value = helpFollows && /^(?:<[^<>]+>|[A-Z_]+)$/.test(cell);
    if (!moreNames && !value) break;
    cells = text.slice(0, text.length - rest.length + cell.length);
  }
  return cells;
}

/** How many words from the start cannot be help: names, what stands between names, and clear placeholders. */
function countSureWords(words: readonly string[]): number {
  const count = words.findIndex((word, index) => {
    const next = words[index + 1] ?? "";
    if (word === "A" && /^[a-z]/.test(next)) return true;
    const nameFollows = words.slice(index, index + 3).some((later, offset) => {
      return (later.endsWith(",") || SEPARATOR.test(later)) && words[index + offset + 1]?.startsWith("-");
    });
    return !(
      SPELLING.test(word) ||
      PLACEHOLDER_WORD.test(word) ||
      nameFollows ||
      /^\[\S+ \.\.\.\]/.test(next)
    );
  });
  return count < 0 ? words.length : count;
}
