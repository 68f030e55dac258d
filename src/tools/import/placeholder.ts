/** What a placeholder such as `<FILE>...`, `[=WHEN]` or `{a,b}` says about a value. */
import type { OptionSchema, ValueSchema } from "../../schema/parameter-types.js";
import type { ValueType } from "../../schema/value-types.js";
import { inside, splitOutside, wordsOf } from "./brackets.js";
import type { Layout } from "./layout.js";

/** A placeholder without its marks. */
export interface Slot {
  readonly name: string;
  readonly optional: boolean;
  readonly repeated: boolean;
}

const ELLIPSIS = /(?<![.,]) ?(?:\.{2,3}|…)$/;
/** `file(s)`, `FILE*` and `...files`. */
const OTHER_REPEAT_MARKS = /(?<=^[\w -]*\w)(?:\(s\)|\*)$|^\.{3}(?=\w)/;
const OR_STANDARD_INPUT = / ?\| ?-$/;
/** Real placeholders nest two or three deep. */
const MAX_NESTING = 6;
/** No real option takes a fixed number of values above this. */
const MOST_VALUES = 16;

export function readSlot(text: string, depth = 0): Slot {
  const marked = text.replace(OR_STANDARD_INPUT, "");
  const bare = marked.replace(ELLIPSIS, "").replace(OTHER_REPEAT_MARKS, "");
  const repeated = bare !== marked;
  const optional = inside(bare, "[");
  const content = optional ?? inside(bare, "<");
  if (content === undefined || depth === MAX_NESTING) return { name: bare, optional: false, repeated };
  const slot = readSlot(content, depth + 1);
  const isChoice = optional === undefined && /^[^{(].*\|/.test(slot.name);
  return {
    name: isChoice ? `<${slot.name}>` : slot.name,
    optional: slot.optional || optional !== undefined,
    repeated: slot.repeated || repeated,
  };
}

/** One slot for each value, with `X [X ...]`, `[X [X ...]]` and `X ...` each folded into one. */
export function readSlots(words: readonly string[], depth = 0): Slot[] {
  const slots: Slot[] = [];
  for (const slot of words.flatMap((word) => unfold(readSlot(word), word, depth))) {
    const last = slots.at(-1);
    const repeats = slot.name === "" || (slot.name === last?.name && slot.optional);
    if (last && repeats) slots[slots.length - 1] = { ...last, repeated: last.repeated || slot.repeated };
    else if (slot.name !== "") slots.push(slot);
  }
  return slots;
}

/** `[A [B]]` is two optional slots, but `<a name>` is one. */
function unfold(slot: Slot, word: string, depth: number): Slot[] {
  const content = inside(word.replace(ELLIPSIS, ""), "[");
  const words = wordsOf(content ?? "");
  if (words.length < 2 || depth === MAX_NESTING || words.includes("|")) return [slot];
  if (words.every((part) => /^[a-z]+(?:\.\.\.)?$/.test(part))) return [slot];
  const parts = ELLIPSIS.test(word) ? [...words, "..."] : words;
  return readSlots(parts, depth + 1).map((part) => ({ ...part, optional: true }));
}

const GO_TYPES: readonly (readonly [RegExp, OptionSchema])[] = [
  [/^count$/, { type: "count" }],
  [/^string$/, {}],
  [/^(?:strings|stringArray|stringSlice|stringToString|list|map)$/, { repeat: "collect" }],
  [/^(?:u?int(?:32|64)?(?:s|Slice))$/, { type: "int", delimiter: "," }],
  [/^uint\d*$/, { type: "int", min: 0 }],
];

/** The keys that follow from the placeholder after an option's names. */
export function readOptionValue(placeholder: string, layout: Layout): OptionSchema {
  if (placeholder === "") return { type: "boolean" };
  if (placeholder === "...") return { type: "count" };
  if (/^=.*:$/.test(placeholder)) return readShownDefault(placeholder.slice(1, -1));
  if (layout === "cobra") return readCobraValue(placeholder);
  const ifAttached = inside(placeholder.replace(/^=\[(?=[A-Z_]+\]$)/, "[="), "[");
  if (ifAttached?.startsWith("=")) {
    return { ...describeValue(readSlot(ifAttached.slice(1)).name), nargs: "?", attached: true };
  }
  const words = wordsOf(placeholder.replace(/^=/, ""));
  const slots = readSlots(words);
  const [first] = slots;
  if (first === undefined) return {};
  if (slots.length > 1) {
    const metavar = slots.map(({ name }) => name).join(" ");
    const fixed =
      slots.length <= MOST_VALUES && slots.every(({ optional, repeated }) => !optional && !repeated);
    if (!fixed) return { metavar: first.name, nargs: first.optional ? "*" : "+" };
    return slots.every(({ name }) => name === first.name)
      ? { ...describeValue(first.name), nargs: slots.length }
      : { metavar, nargs: slots.length };
  }
  const bracketsAreChoices = layout === "click" && first.name.includes("|");
  const optional = first.optional && !bracketsAreChoices && !placeholder.startsWith("=");
  const nargs = nargsOf({ ...first, optional });
  // GNU's `--file=FILE...` can only mean that the option may come again.
  if (nargs === "+" && (placeholder.startsWith("=") || layout === "old-clap"))
    return { ...describeValue(first.name), repeat: "collect" };
  return { ...describeValue(first.name), nargs };
}

export function nargsOf({ optional, repeated }: Slot): ValueSchema["nargs"] {
  if (repeated) return optional ? "*" : "+";
  return optional ? "?" : undefined;
}

/** `string[="x"]` takes `x` when it comes bare, and `[=true]` alone is still a switch. */
function readCobraValue(placeholder: string): OptionSchema {
  const [, name = placeholder, bare] = /^(.*?)\[=(.*)\]$/.exec(placeholder) ?? [];
  if (name === "" && /^(?:true|false)$/.test(bare ?? "")) return { type: "boolean" };
  const value =
    GO_TYPES.find(([pattern]) => pattern.test(name))?.[1] ??
    describeValue(readSlot(name.replace(/^=/, "")).name);
  if (bare === undefined || value.type === "count") return value;
  return { ...value, nargs: "?", attached: true, const: bare.replace(/^"|"$/g, "") };
}

/** kubectl writes an option's default where others name its value: `--all=false:`, `--output='':`. */
function readShownDefault(shown: string): OptionSchema {
  if (/^(?:true|false)$/.test(shown)) return { type: "boolean", default: shown === "true" || undefined };
  if (shown.startsWith("[")) return { repeat: "collect" };
  return { default: shown.replace(/^'|'$/g, "") || undefined };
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

/** The type, choices and metavar that a value's name stands for. */
export function describeValue(name: string): ValueSchema {
  const listed = splitOutside(inside(name, "{(<") ?? name, name.startsWith("{") ? ",|" : "|");
  const literal = listed.every((word) => /^[\w.+:/-]+$/.test(word)) && listed.length > 0;
  if (literal && name.startsWith("{") && (listed.length > 1 || /^\{\w+\}$/.test(name)))
    return { choices: unique(listed) };
  if (literal && listed.length > 1 && !listed.some((word) => /^[A-Z_]+$/.test(word) || typeNamed(word))) {
    // `<name|id>` may as well name kinds of value, so its words are only offered.
    return name.startsWith("<") ? { complete: unique(listed) } : { choices: unique(listed) };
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
