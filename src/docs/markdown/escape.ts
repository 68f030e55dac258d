/** The one escape for markdown. What it writes means the same to GitHub and to MDX. */
import type { Phrase, Span } from "../blocks.js";

/** What is markup anywhere in a line, or could be with the text beside it. */
const INLINE = new RegExp(
  [
    /[\\`*[\]<{}|~$]/,
    // Within a word, an underscore is only an underscore.
    /(?<![a-z\d])_|_(?![a-z\d])/,
    /&(?=#?\w+;|#?\w*$)/,
    // It would close a heading, or make an image of a link.
    /(?<!\S)#|!$/,
    // GitHub would find a link here, and keep the backslashes in it.
    /:(?=\/\/)|(?<=www)\./,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gi",
);
/** Sentence punctuation after it is not a part of it. */
const ADDRESS = /(https?:\/\/(?:[\w.~:/?#@!$&+,;=%-]|\([\w-]*\))*(?:[\w/#=-]|\([\w-]*\)))/;

/** Gives the address of a span that is a link. */
export type Links = (span: Span) => string | undefined;

export function phraseLine(phrase: Phrase, links: Links): string {
  let line = "";
  // Text that follows text is escaped as one, since markup can straddle the join.
  let pending = "";
  for (const span of phrase) {
    if (span.kind === "text") pending += span.text;
    else {
      line += linkedText(pending) + link(codeSpan(span.text), links(span));
      pending = "";
    }
  }
  return notABlock(line + linkedText(pending));
}

export function escapeText(text: string): string {
  return text.replace(INLINE, "\\$&");
}

export function link(label: string, address: string | undefined): string {
  return address === undefined ? label : `[${label}](${address.replace(/&(?=#?\w+;)/g, "&amp;")})`;
}

function codeSpan(text: string): string {
  const runs = new Set(text.match(/`+/g));
  let fence = "`";
  while (runs.has(fence)) fence += "`";
  const padding = /^[` ]|[` ]$/.test(text) ? " " : "";
  return fence + padding + text + padding + fence;
}

export function fenced(lines: readonly string[], language: string): string[] {
  const runs = lines.flatMap((line) => line.match(/`+/g) ?? []);
  const fence = "`".repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), 3));
  return [fence + language, ...lines, fence];
}

/**
 * The only comment that both hide: an HTML one is an error in MDX, and MDX's own shows on GitHub. It is a link's
 * title, in the quotes that a formatter would give it.
 */
export function comment(text: string): string {
  return `[//]: # "${text}"`;
}

function linkedText(text: string): string {
  return text
    .split(ADDRESS)
    .map((part, index) => link(escapeText(part), index % 2 === 1 ? part : undefined))
    .join("");
}

/** Keeps the start of a line from opening a list, a quotation or, in MDX, a module's statement. */
function notABlock(line: string): string {
  return line
    .replace(/^[-+>]/, "\\$&")
    .replace(/^(\d+)(?=[.)](?: |$))/, "$1\\")
    .replace(/^(?:i(?=mport\b)|e(?=xport\b))/, (letter) => `&#${letter.charCodeAt(0)};`);
}
