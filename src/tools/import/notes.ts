/** The notes that frameworks add to a row's help, such as `[default: 2]` and `(choices: "a", "b")`. */
import { hasGap, isBlank, type Line } from "./lines.js";
import { splitOpening, toBlocks } from "./prose.js";

const NOTES = {
  default: /^default(?: value)?(?:: ?| ?= ?| is | (?=\S+$|"))(.*)$/i,
  choices: /^(?:choices|possible values|(?:allowed|valid) values): (.+)$/i,
  env: /^env(?: var)?: \$?([A-Za-z_]\w*)(?:=.*)?$/,
  preset: /^preset: (.+)$/,
  aliases: /^alias(?:es)?: (.+)$/,
  type: /^(boolean|string|number|array|count)$/,
  required: /^(required)$/i,
  /** The subcommand that runs when none is named. */
  isDefault: /^(default)$/,
  deprecated: /^deprecated(?:: (.+))?$/i,
} as const;

type NoteName = keyof typeof NOTES;

/** The text of each note that is there. */
export type Notes = { [Name in NoteName]?: string };

export interface Help {
  readonly help: string | undefined;
  readonly description: string | undefined;
  readonly notes: Notes;
  /** The values in clap's list of them, which gives each its own help. */
  readonly values: readonly { readonly value: string; readonly help: string | undefined }[];
}

/** Brackets of either kind, with one level of others inside. */
const BRACKETED = / ?(\([^()]*(?:\([^()]*\)[^()]*)*\)|\[[^[\]]*(?:\[[^[\]]*\][^[\]]*)*\])/g;
const NEXT_NOTE = /[,;] (?=(?:default|preset|env|env var): |required$)/;

/** Takes the notes out of the help. Those that the caller has no place for stay in the text. */
export function readHelp(body: readonly Line[], wanted: readonly NoteName[]): Help {
  const notes: Notes = {};
  const values: Help["values"][number][] = [];
  const blocks = toBlocks(aligned(withTablesSetOff(body))).map((block) => {
    if (block.startsWith("```")) return block;
    const listed = wanted.includes("choices") ? readValueList(block) : [];
    for (const value of listed) values.push(value);
    if (listed.length > 0) return "";
    const text = block.replace(BRACKETED, (whole, bracketed: string) => {
      const found = readNotes(bracketed, wanted);
      if (found === undefined || Object.keys(found).some((name) => name in notes)) return whole;
      Object.assign(notes, found);
      return "";
    });
    return text.trim();
  });
  const { lead, rest } = splitOpening(blocks);
  return { help: lead, description: rest, notes, values };
}

/** Puts a blank line between a sentence and the table that it announces. */
function withTablesSetOff(body: readonly Line[]): Line[] {
  return body.flatMap((line, index) => {
    const next = body[index + 1];
    const announces =
      line.text.endsWith(":") && next !== undefined && next.indent > line.indent && hasGap(next.text);
    return announces && !next.text.startsWith("- ") ? [line, { ...line, text: "" }] : line;
  });
}

/** The first paragraph is text however it hangs, and so are notes that are set flush right. */
function aligned(body: readonly Line[]): Line[] {
  const start = body.findIndex((line) => !isBlank(line));
  const column = body[start]?.indent ?? 0;
  const end = body.findIndex((line, index) => index > start && isBlank(line));
  return body.map((line, index) => {
    const flows = end < 0 || index < end || line.text.startsWith("[");
    return flows ? { ...line, indent: column, text: line.text.replace(/ {2,}/g, " ") } : line;
  });
}

/** Nothing unless all that the brackets hold is notes. */
function readNotes(bracketed: string, wanted: readonly NoteName[]): Notes | undefined {
  const notes: Notes = {};
  for (const part of bracketed.slice(1, -1).trim().split(NEXT_NOTE)) {
    const name = wanted.find((candidate) => NOTES[candidate].test(part));
    if (name === undefined || (name === "type" && bracketed.startsWith("("))) return undefined;
    notes[name] = NOTES[name].exec(part)?.[1] ?? "";
  }
  return notes;
}

function readValueList(block: string): Help["values"] {
  const [heading, ...items] = block.split("\n");
  const matches = items.map((item) => /^- ([^\s:]+)(?:: (.+))?$/.exec(item));
  if (heading !== "Possible values:" || matches.includes(null)) return [];
  return matches.map((match) => ({ value: match?.[1] ?? "", help: match?.[2] }));
}

/** The items of `a, b`, `"a", "b"` or `["a","b"]`, without their quotes. */
export function readList(text: string): string[] {
  const items = text.replace(/^\[(.*)\]$/, "$1").match(/"(?:[^"\\]|\\.)*"|'[^']*'|[^,\s][^,]*/g) ?? [];
  return items.map((item) => unquoted(item.trim()));
}

export function isQuoted(text: string): boolean {
  return /^(?:"(?:[^"\\]|\\.)*"|['`‘][^']*['`’])$/.test(text);
}

export function unquoted(text: string): string {
  if (!isQuoted(text)) return text;
  try {
    return JSON.parse(text);
  } catch {
    return text.slice(1, -1);
  }
}
