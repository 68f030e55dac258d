/** The parts that an outline is made of. Their text has no control codes; each renderer escapes the rest. */
import type { Command } from "../model/model.js";
import { printable } from "../text/printable.js";

export interface Span {
  /** `code` was between backticks, a `literal` is typed as it stands, and a `placeholder` stands for a value. */
  readonly kind: "text" | "code" | "literal" | "placeholder";
  readonly text: string;
  /** The command that it names, for formats that can link to it. */
  readonly command?: Command;
}

export type Phrase = readonly Span[];

/** One way to call a command. Each phrase is best kept on one line. */
export type Usage = readonly Phrase[];

export interface Item {
  /** The text beside the bullet or term. */
  readonly lead: Phrase;
  readonly blocks: readonly Block[];
}

/** An item that explains a term, such as an option. */
export interface Entry extends Item {
  readonly term: Phrase;
  /** Short facts that follow the lead in parentheses, such as "default: 2". None is empty. */
  readonly notes: readonly Phrase[];
}

/** `rows` have short terms with a line each, such as commands. A `glossary` may say much about each term. */
export type EntryForm = "rows" | "glossary";

export type Block =
  | { readonly kind: "paragraph"; readonly phrase: Phrase }
  | { readonly kind: "code"; readonly lines: readonly string[]; readonly language: string }
  /** Lines that the author indented, with their indent. */
  | { readonly kind: "indented"; readonly lines: readonly string[] }
  | { readonly kind: "list"; readonly items: readonly Item[]; readonly numbered: boolean }
  | { readonly kind: "entries"; readonly entries: readonly Entry[]; readonly form: EntryForm }
  | { readonly kind: "synopsis"; readonly usages: readonly Usage[] };

/**
 * `brief` is for `-h` and `full` for `--help`. `page` is for a manual's page, and `nested` for a subcommand on the
 * program's page, which says the shared things once.
 */
export type Detail = "brief" | "full" | "page" | "nested";

export interface Section {
  readonly heading: string;
  /** For a `group`, the heading that it is a part of. */
  readonly under?: string | undefined;
  readonly blocks: readonly Block[];
}

export function text(content: string): Span {
  return { kind: "text", text: content };
}

export function literal(content: string): Span {
  return { kind: "literal", text: printable(content) };
}

export function placeholder(name: string): Span {
  return { kind: "placeholder", text: printable(/^<.*>$/.test(name) ? name : `<${name}>`) };
}

/** No block for an empty phrase. */
export function paragraph(phrase: Phrase): Block[] {
  return phrase.length > 0 ? [{ kind: "paragraph", phrase }] : [];
}

/** An entry that is only a line. */
export function row(term: Phrase, lead: Phrase, notes: readonly Phrase[] = []): Entry {
  return { term, lead, notes: notes.filter((note) => note.length > 0), blocks: [] };
}

/** An entry's lead and notes, for formats that break their own lines. */
export function notedLead({ lead, notes }: Entry): Phrase {
  return notes.length > 0 ? joined([lead, [text("("), ...joined(notes, "; "), text(")")]], " ") : lead;
}

/** No block for no entries. */
export function entryList(form: EntryForm, entries: readonly Entry[]): Block[] {
  return entries.length > 0 ? [{ kind: "entries", entries, form }] : [];
}

/** Leaves out the empty ones. */
export function joined(parts: readonly (Span | Phrase)[], separator: string): Span[] {
  const spans: Span[] = [];
  const gap = text(separator);
  for (const part of parts) {
    const phrase = "kind" in part ? [part] : part;
    if (phrase.length > 0 && spans.length > 0) spans.push(gap);
    for (const span of phrase) spans.push(span);
  }
  return spans;
}

/** `label: a, b`, or nothing if there are no parts. */
export function labelled(label: string, parts: readonly (Span | Phrase)[]): Phrase {
  const phrase = joined(parts, ", ");
  return phrase.length > 0 ? [text(`${label}: `), ...phrase] : [];
}

export function plainText(phrase: Phrase): string {
  return phrase.map((span) => span.text).join("");
}

/** Like `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Member>(
  members: readonly Member[],
  keyOf: (member: Member) => string,
): Map<string, [Member, ...Member[]]> {
  const groups = new Map<string, [Member, ...Member[]]>();
  for (const member of members) {
    const key = keyOf(member);
    const group = groups.get(key);
    if (group) group.push(member);
    else groups.set(key, [member]);
  }
  return groups;
}
