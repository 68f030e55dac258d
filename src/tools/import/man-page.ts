/** Cuts a manual page, as `man` prints it, into the sections that a page of help has. */
import { isBlank, type Line, widthOf } from "./lines.js";
import { newSection, type Section } from "./sections.js";

const HEADER = /^(\S+(?: \S+){0,3}?)\(\d\w*\) .*\S\(\d\w*\)$/;
/** Headings are at the left edge, and those below them three columns in. */
const SUBHEADING_INDENT = 3;
/** These may quote options, but define none. */
const ONLY_TEXT =
  /\b(?:examples?|environment|files|configuration|bugs|history|standards|compatibility|diagnostics|see also|notes)\b/i;

/** What the page is called, such as `GIT-ADD`; nothing if the lines are no manual page. */
export function manTitle(lines: readonly Line[]): string | undefined {
  return HEADER.exec(lines.find((line) => !isBlank(line))?.text ?? "")?.[1]?.replaceAll(" ", "-");
}

export function manSections(page: readonly Line[]): Section[] {
  const start = page.findIndex((line) => !isBlank(line));
  const width = widthOf(page[start] as Line);
  const end = page.findLastIndex((line) => !isBlank(line));
  const hasFooter = page[end]?.indent === 0;
  let [outer, current] = [newSection(), newSection()];
  const sections = [current];
  for (const line of page
    .slice(start + 1, hasFooter ? end : undefined)
    .map((line) => untypeset(line, width))) {
    if (isBlank(line) || line.indent > SUBHEADING_INDENT) current.lines.push(line);
    else if (line.indent === 0 || outer.kind !== "usage") {
      const own = newSection(line, line.text.replace(/:$/, ""));
      if (line.indent === 0) outer = { ...own, kind: outerKind(own) };
      const inherits = line.indent === 0 || outer.kind === "text" || !/^(?:options|commands)$/.test(own.kind);
      current = { ...own, kind: inherits ? outer.kind : own.kind };
      sections.push(current);
    }
  }
  return sections;
}

/** The first word of the NAME section. */
export function manName(sections: readonly Section[]): string | undefined {
  const line = sections.find(({ title }) => title === "NAME")?.lines.find((line) => !isBlank(line));
  return line?.text.split(/[ ,]/, 1)[0];
}

/** Many manuals list their options under DESCRIPTION or USAGE. */
function outerKind({ kind, title }: Section): Section["kind"] {
  if (/^(?:description|usage)$/i.test(title)) return "other";
  return kind === "prose" || (kind === "other" && ONLY_TEXT.test(title)) ? "text" : kind;
}

/** Undoes hyphenation, and the spaces that stretch a line to the right margin. */
function untypeset(line: Line, width: number): Line {
  const cut = /\p{L}‐$/u.test(line.text);
  const plain = (cut ? line.text.slice(0, -1) : line.text)
    .replace(/[‐−]/g, "-")
    .replaceAll("⟨", "<")
    .replaceAll("⟩", ">");
  const term = plain.startsWith("-") ? (/^.*? {2,}/.exec(plain)?.[0] ?? "") : "";
  const rest = plain.slice(term.length);
  const text = term + (widthOf(line) === width ? rest.replace(/ {2,}/g, " ") : rest);
  return { ...line, text, cut };
}
