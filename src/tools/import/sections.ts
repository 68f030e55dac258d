/** Cuts a page at its headings, and says what each one announces. */
import type { Framework } from "./framework.js";
import { after, hasGap, isBlank, type Line } from "./lines.js";

/** `prose` may hold a stray row of options, and `text` never does. */
export type SectionKind =
  | "usage"
  | "examples"
  | "commands"
  | "options"
  | "operands"
  | "aliases"
  | "exit"
  | "prose"
  | "text"
  | "other";

export interface Section {
  readonly heading?: Line;
  /** The heading without its colon; empty if there is none. */
  readonly title: string;
  readonly kind: SectionKind;
  /** The kind does not follow from the heading. */
  readonly guessed?: boolean;
  readonly lines: Line[];
}

const KINDS: readonly (readonly [SectionKind, RegExp])[] = [
  ["usage", /^(?:usage|synopsis)$|^usage of \S+$/i],
  ["examples", /^(?:\w+ )?examples?(?: usages?)?$|^for example$/i],
  ["aliases", /^alias(?:es)?$/i],
  ["exit", /^exit (?:status|codes?|values?)$/i],
  ["prose", /^(?:name|description|about|overview|discussion|notes?|see also|learn more)$|\btopics\b/i],
  ["options", /\b(?:options?|flags?|switches|(?:optional|named|required) arguments)\b/i],
  // `Exit codes of all commands` is about them, and `List of commands` has them.
  [
    "other",
    /^(?!.*\b(?:list|summary|one)\b|commands).* (?:by|for|of|in|with|to) (?:\w+ )?(?:sub-?)?commands\b/i,
  ],
  ["commands", /\b(?:sub-?)?commands\b|^(?:sub-?)?command$|^actions$/i],
  ["operands", /^(?:positionals?(?: arguments?)?|arguments?|args|operands)$/i],
];

/** Headings that may have their first line beside them. */
const RUN_IN_HEADING = /^(usage|examples?|alias(?:es)?) ?: +(?=\S)|^(?:usage|syntax:) +(?!of )(?=\S+ +[[<])/i;

export function toSections(lines: readonly Line[], framework: Framework): Section[] {
  let current = newSection();
  const sections = [current];
  for (const [index, line] of lines.entries()) {
    const previous = lines[index - 1];
    if (previous !== undefined && previous === current.heading && isUnderline(line, previous)) continue;
    const runIn =
      line.indent <= (sections.length === 1 ? 4 : 2) && !startsAnother(current, line)
        ? RUN_IN_HEADING.exec(line.text)
        : null;
    // A long default makes yargs' right-aligned tags reach the left edge.
    const continues =
      isBlank(line) || (framework === "yargs" && previous !== undefined && previous.indent > 0);
    if (runIn) {
      current = newSection(line, runIn[1] ?? "usage");
      current.lines.push(after(line, runIn[0].length));
    } else if (!continues && isHeading(lines, index, current)) {
      current = newSection(line, line.text.replace(/ ?:$/, ""));
    } else {
      if (!continues && endsSection(line, current)) current = newSection();
      current.lines.push(line);
    }
    if (current !== sections.at(-1)) sections.push(current);
  }
  return sections;
}

export function newSection(heading?: Line, title = "", lines: Line[] = []): Section {
  return { heading, title, kind: kindOf(title), lines };
}

function kindOf(title: string): SectionKind {
  return KINDS.find(([, pattern]) => pattern.test(title))?.[0] ?? "other";
}

/** Whether an indented line is the next item of a list, whatever it says. */
function startsAnother({ kind }: Section, line: Line): boolean {
  return line.indent > 0 && kind !== "other";
}

function isUnderline({ text }: Line, above: Line): boolean {
  return /^(?:={3,}|-{3,})$/.test(text) && Math.abs(text.length - above.text.length) <= 1;
}

function isHeading(lines: readonly Line[], index: number, current: Section): boolean {
  const line = lines[index] as Line;
  const { text, indent } = line;
  const next = lines.slice(index + 1, index + 4).find((other) => !isBlank(other));
  if (next === undefined || /^[-$#]/.test(text) || hasGap(text) || text.length > 80) return false;
  if (next === lines[index + 1] && isUnderline(next, line)) return true;
  const previous = lines[index - 1];
  const setApart = previous === undefined || isBlank(previous) || previous.indent > indent;
  const opensOptions = next.text.startsWith("-") && next.indent >= indent;
  const title = text.replace(/(?: \(.*\))? ?:?$/, "");
  const known = kindOf(title) !== "other" && title.split(" ").length <= 3;
  if (indent > 1) {
    return indent <= 4 && setApart && text.endsWith(":") && opensOptions && current.kind !== "examples";
  }
  if (text.endsWith(":")) return known || (next.indent > indent && setApart) || opensOptions;
  // With no colon it must look like a title, and not like a sentence or a usage line.
  const titleLike = /^[\p{L}\d][\p{L}\d &/,():'-]*$/u.test(text);
  if (known && setApart && hasGap(next.text)) return true;
  return titleLike && next.indent > indent && (known || (setApart && index > 0));
}

/** Text at the left edge belongs to no heading above it, unless that heading's text began there too. */
function endsSection(line: Line, { heading, kind, lines }: Section): boolean {
  const last = lines.at(-1);
  if (line.indent > 0 || last === undefined) return false;
  if (line.text.startsWith("-")) return kind === "examples" && isBlank(last) && lines[0]?.indent !== 0;
  if (last.indent > 0) return true;
  return isBlank(last) && (heading === undefined || lines.length > 1);
}
