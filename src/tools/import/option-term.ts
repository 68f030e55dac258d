/** What the left side of an option's row says, such as `-o, --output <FILE>`. */
import { splitOutside, wordsOf } from "./brackets.js";
import type { Framework } from "./framework.js";

export interface OptionTerm {
  /** With their dashes, and `[no-]` where it was written. */
  readonly spellings: readonly string[];
  /** What follows a name, with any `=`; empty if nothing does. */
  readonly placeholder: string;
}

export const SPELLING =
  /^(?:--(?:\[no-?\]-?)?[\p{L}\d_](?:[\p{L}\d_+-]|[.:](?=\w))*|-[\p{L}\d][\w-]*|-[?#@:%]|-\.(?!\.))/u;
/** `-NUM` and `--with-PACKAGE` stand for families of options, and `--warn-` is a word cut in two. */
const NOT_A_NAME = /^-[A-Z]{3,}$|^--[A-Z]{2,}-[a-z]|[a-z]-[A-Z]{4,}$|-$/;
/** In `-NUM, --lines=NUM` the long name is a real one. */
const FAMILY_BEFORE_NAME = /(?<=^|, )-(?:[A-Z]{3,}|<\w+>), (?=-)/;
export const PLACEHOLDER_WORD = /^(?:[[<{(=]|\.\.|[A-Z][A-Z\d_-]*(?![a-z'.])\b|\S+[=|]\S)/;
export const SEPARATOR = /^(?:[|/,]|or)$/;
/** pflag takes any words that the help has in backquotes for the value's name, even another option. */
const COBRA_TERM = /^(?:(-\w), )?(--\w[\w.-]*)(?: |(?=\[=))(?!\| )([^,]+|[^-].*)$/;

/** Reads all of `text` as a term; nothing if it is not one. */
export function readOptionTerm(text: string, framework?: Framework): OptionTerm | undefined {
  // Where a comma parts two names, a space does not.
  const isCobras = framework === "cobra" || /^-\w, --[\w-]+ -[\w-]+$/.test(text);
  const [, short, name, value] = (isCobras && COBRA_TERM.exec(text)) || [];
  if (name && value) return { spellings: short ? [short, name] : [name], placeholder: value };
  const spellings: string[] = [];
  const placeholders: string[][] = [];
  for (const word of wordsOf(text.replace(FAMILY_BEFORE_NAME, "")).flatMap(splitSpellings)) {
    const spelling = SPELLING.exec(word)?.[0];
    if (spelling !== undefined) {
      const attached = word.slice(spelling.length);
      if (NOT_A_NAME.test(spelling) || !/^(?:$|[=[<{]|\.\.\.$)/.test(attached)) return undefined;
      spellings.push(spelling);
      // `-S[KEY]` takes its value in the same word, as `--sign[=KEY]` does.
      placeholders.push(attached === "" ? [] : [attached.replace(/^\[(?!=)/, "[=")]);
    } else if (spellings.length === 0 || /^-./.test(word)) return undefined;
    else placeholders.at(-1)?.push(word);
  }
  for (const words of placeholders) if (SEPARATOR.test(words.at(-1) ?? "")) words.pop();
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
  // Beside a name in angle brackets, a bare word is the start of the help.
  if (/^=?<.*>$/.test(words[0] ?? "") && words.some((word) => /^[\p{L}\d(]/u.test(word) && word !== "or"))
    return false;
  return plain.length <= 3 && !plain.some((word) => /[^.][.;]$|^[\\#&]/.test(word));
}
