/** What a placeholder such as `<FILE>...`, `[=WHEN]` or `{a,b}` says about a value. */
import type { ValueSchema } from "../../schema/parameter-types.js";
import type { ValueType } from "../../schema/value-types.js";

import { inside, splitOutside, wordsOf } from "./brackets.js";

/** A placeholder without its marks. */
export interface Placeholder {
  readonly name: string;
  readonly optional: boolean;
  readonly repeated: boolean;
}

/** In `a[,b]...` it is the one word that goes on. */
const ELLIPSIS = /(?<![.,]|\[,[^[\]]{1,40}\]) ?(?:\.{2,3}|…)$/;
/** `file(s)`, `FILE*`, `[key value]+` and `...files`. */
const OTHER_REPEAT_MARKS = /(?<=^[\w -]*\w)(?:\(s\)|[*+])$|(?<=[\]>])[*+]$|^\.{3}(?=\w)/;
const OR_STANDARD_INPUT = / ?\| ?-$/;
/** Real placeholders nest two or three deep. */
const MAX_NESTING = 6;

export function readPlaceholder(text: string, depth = 0): Placeholder {
  const marked = text.replace(OR_STANDARD_INPUT, "");
  const bare = marked.replace(ELLIPSIS, "").replace(OTHER_REPEAT_MARKS, "");
  const repeated = bare !== marked;
  const optional = inside(bare, "[");
  const content = optional ?? inside(bare, "<");
  if (content === undefined || depth === MAX_NESTING) return { name: bare, optional: false, repeated };
  const placeholder = readPlaceholder(content, depth + 1);
  const isChoice = optional === undefined && /^[^{(].*\|/.test(placeholder.name);
  return {
    name: isChoice ? `<${placeholder.name}>` : placeholder.name,
    optional: placeholder.optional || optional !== undefined,
    repeated: placeholder.repeated || repeated,
  };
}

/** One for each value, with `X [X ...]`, `X1 X2 ...` and `X ...` each folded into one. */
export function readPlaceholders(words: readonly string[], depth = 0): Placeholder[] {
  const folded: Placeholder[] = [];
  const stem = ({ name }: Placeholder): string => name.replace(/(?<=.)[-_]?(?:\d+|(?<=[a-z_-])N)$/, "");
  let open = false;
  // An ellipsis on its own belongs to the word before it.
  const joined = words.flatMap((word, index) => {
    if (index > 0 && word === "...") return [];
    return words[index + 1] === "..." ? `${word.replace(ELLIPSIS, "")}...` : word;
  });
  for (const next of joined.flatMap((word) => unfold(readPlaceholder(word), word, depth))) {
    const last = folded.at(-1);
    // `X [X] [Y]` is a loose way to ask for any number of either.
    const again: boolean = next.optional && (open || next.name === last?.name);
    const goesOn = last && stem(next) === stem(last) && (last.repeated || next.repeated);
    open = again && !next.repeated;
    if (last && (again || goesOn || next.name === ""))
      folded[folded.length - 1] = { ...last, repeated: true };
    else if (next.name !== "") folded.push(next);
  }
  return folded;
}

/** `[A [B]]` is two optional placeholders, but `<a name>` is one. */
function unfold(placeholder: Placeholder, word: string, depth: number): Placeholder[] {
  const content = inside(word.replace(ELLIPSIS, ""), "[");
  const all = wordsOf(content ?? "");
  if (all.length < 2 || depth === MAX_NESTING || all.some((part) => /^[|/]$/.test(part)))
    return [placeholder];
  const words = all.filter((part) => !/^[[({]+-/.test(part));
  if (words.every((part) => /^[a-z]+(?:\.\.\.)?$/.test(part))) return [placeholder];
  const parts = ELLIPSIS.test(word) ? [...words, "..."] : words;
  return readPlaceholders(parts, depth + 1).map((part) => ({ ...part, optional: true }));
}

export function nargsOf({ optional, repeated }: Placeholder): ValueSchema["nargs"] {
  if (repeated) return optional ? "*" : "+";
  return optional ? "?" : undefined;
}

const NAMED_TYPES: readonly (readonly [ValueType, RegExp])[] = [
  [
    "file",
    /^(?:.* )?(?:(?:in|out|input|output|log|config|make|key|pattern|patch|orig|zip)?file(?: ?name)?|path(?: ?name)?)s?$|^files? or /,
  ],
  ["dir", /^(?:.* )?(?:(?:out|tmp|work|root|src|dest|build)?dir(?:ectory|ectories|name)?|folder)s?$/],
  ["int", /^int(?:eger)?$/],
  ["number", /^float$/],
];
/** These often take a unit or a word too, so the type stays open; but files are no use for them. */
const QUANTITY = /^(?:n|num|number|count|size|bytes|seconds|secs|ms|duration|port|depth|cols|lines)$/i;
const KIND_OF_VALUE = /^(?:name|id|url|number|string)$/i;

/** The type, choices and metavar that a value's name stands for. */
export function describeValue(name: string): ValueSchema {
  const listed = splitOutside(inside(name, "{(<") ?? name, name.startsWith("{") ? ",|" : "|");
  const literal = listed.every((word) => /^[\w.+:/-]+$/.test(word)) && listed.length > 0;
  if (literal && name.startsWith("{") && (listed.length > 1 || /^\{\w+\}$/.test(name)))
    return { choices: unique(listed) };
  if (literal && listed.length > 1 && !listed.some((word) => /^[A-Z_]+$/.test(word) || typeNamed(word))) {
    // `<name|id>` may as well name two kinds of value, so its words are only offered.
    const mayBeKinds = listed.length === 2 || listed.some((word) => KIND_OF_VALUE.test(word));
    return name.startsWith("<") && mayBeKinds ? { complete: unique(listed) } : { choices: unique(listed) };
  }
  const metavar = inside(name, "<{") ?? name;
  const type = typeNamed(metavar);
  if (metavar === "") return {};
  if (type === "int" || type === "number") return { type };
  return { type, metavar, complete: QUANTITY.test(name) ? [] : undefined };
}

export function typeNamed(name: string): ValueType | undefined {
  const words = name
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/[_-]/g, " ")
    .replace(/\d{1,2}$/, "")
    .toLowerCase();
  if (/^dir(?:ectory)? path$/.test(words)) return "dir";
  return NAMED_TYPES.find(([, pattern]) => pattern.test(words))?.[0];
}

export function unique<Item>(items: readonly Item[]): Item[] {
  return [...new Set(items)];
}
