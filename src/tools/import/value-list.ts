/** Finds the values that a sentence of help lists. */
import { unique } from "./placeholder.js";

const WORD = String.raw`[\w+][\w+.-]{0,30}(?<!\.)`;
const QUOTED = String.raw`['"\x60‘“]${WORD}['"\x60’”]`;
const REMARK = String.raw`(?: ?\([^()]{1,40}\))?`;
const ITEM = `(?:${QUOTED}|${WORD})${REMARK}`;
const BETWEEN = String.raw`(?:,? or |,? and |, ?| ?\| ?)`;
const ANNOUNCEMENT = String.raw`\b(?:[A-Z]{2,20}s? (?:is|are|can be|may be)(?: either)?|[Oo]ne of|[Ee]ither:|(?:[Vv]alues|[Cc]hoices|[Oo]ptions)(?: are|(?=:))|(?:[Vv]alid|[Pp]ossible|[Ss]upported|[Aa]llowed|[Aa]vailable)(?: \w+)?(?: are|(?=:)))`;

const LISTS = [
  // `WHEN is 'always', 'never', or 'auto'` and `one of: json|yaml`
  String.raw`${ANNOUNCEMENT}:? [([{]?((?:${ITEM}${BETWEEN}){1,40}${ITEM})(?:[.;)\]}]|$| - )`,
  // `{raw|glazed}`, `(raw|glazed)` and `phase: raw|glazed`
  String.raw`(?:(?<!\S)[([{<]|: )((?:${ITEM} ?\| ?){1,40}${ITEM})(?:[.;,)\]}>]|$)`,
  // `{raw,glazed}`
  String.raw`(?<!\S)\{((?:${ITEM}, ?){1,40}${ITEM})\}(?![^\s.])`,
  // `phase: "raw" or "glazed"`
  String.raw`(?<!e\.g\.|example)(?:: | \()((?:${QUOTED}${REMARK}${BETWEEN}){1,40}${QUOTED}${REMARK})(?:[.;)]|$)`,
  // `phase: raw, bisque or glazed` and `(raw, bisque, glazed)`
  String.raw`(?<!e\.g\.|example)(?:: | \()((?:${ITEM}, ){1,40}${ITEM}(?:,? or |, )${ITEM})(?:[.;)]|$)`,
  // `RAW|BISQUE|GLAZED` and `(raw/bisque/glazed)`
  String.raw` ((?:${WORD}\|){2,40}${WORD})(?![^\s.])`,
  String.raw` \(((?:\w{1,30}/){2,40}\w{1,30})\)`,
].map((source) => new RegExp(source));

export function valuesListedIn(text: string): string[] | undefined {
  const list = LISTS.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);
  const words = list?.replace(/\([^()]*\)/g, "").match(new RegExp(WORD, "g"));
  return words ? unique(words.filter((word) => !/^(?:or|and|etc)$/.test(word))) : undefined;
}
