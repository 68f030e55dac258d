/** Finds a place for each section that is not a table: the summary, examples, exit codes and so on. */
import type { CommandSettings, Example } from "../../schema/types.js";
import { isCommandName } from "./commands.js";
import { readExamples } from "./examples.js";
import { isBlank, type Line, unwrap } from "./lines.js";
import { unique } from "./placeholder.js";
import { splitOpening, toBlocks, toCodeBlock, toMarkup } from "./prose.js";
import type { Section } from "./sections.js";

const DESCRIPTION_HEADING = /^(?:name|description|about|overview)$/i;

/** Untitled text is the description if it starts above `firstRow`, a line's number, and else the epilog. */
export function readText(sections: readonly Section[], program: string, firstRow: number): CommandSettings {
  const opening: string[][] = [];
  const closing: string[][] = [];
  const titled = new Map<string, string[][]>();
  const examples: Example[][] = [];
  let exitCodes: CommandSettings["exitCodes"];
  let aliases: string[] | undefined;
  for (const { kind, title, heading, lines } of sections) {
    const found = kind === "examples" ? readExamples(lines, program) : undefined;
    const codes = kind === "exit" && !exitCodes ? readExitCodes(lines) : undefined;
    const names = kind === "aliases" && !aliases ? readAliases(lines) : undefined;
    if (found) examples.push(found);
    else if (codes) exitCodes = codes;
    else if (names) aliases = names;
    else if (DESCRIPTION_HEADING.test(title) && lines.length > 0) opening.push(toBlocks(lines));
    else if (heading && isTitle(title) && !lines.every(isBlank)) {
      if (!titled.has(title)) titled.set(title, []);
      titled
        .get(title)
        ?.push(kind === "examples" || kind === "usage" ? [toCodeBlock(lines)] : toBlocks(lines));
    } else {
      const all = heading ? [heading, { ...heading, text: "" }, ...lines] : lines;
      ((all[0]?.number ?? 0) < firstRow ? opening : closing).push(toBlocks(all));
    }
  }
  const { lead, rest } = splitOpening(opening.flat());
  // A sentence that announces a list does not sum the command up.
  const isSummary = lead !== undefined && !lead.endsWith(":");
  return {
    summary: isSummary ? withoutName(lead, program) : undefined,
    description: isSummary ? rest : toMarkup(opening.flat()),
    aliases,
    examples: examples.flat(),
    exitCodes,
    sections: Object.fromEntries(
      Array.from(titled, ([title, blocks]) => [title, toMarkup(blocks.flat()) ?? ""]),
    ),
    epilog: toMarkup(closing.flat()),
  };
}

/** As against a sentence that ends in a colon. */
function isTitle(title: string): boolean {
  return title.split(" ").length <= 4;
}

function withoutName(summary: string, program: string): string {
  const [start = "", names = ""] = /^((?:\S+, )*\S+?)(?::| --?| [–—]) /.exec(summary) ?? [];
  return names.includes(program) ? summary.slice(start.length) : summary;
}

/** cobra lists the command's own name with its aliases, and docker writes each with the path to it. */
function readAliases(lines: readonly Line[]): string[] | undefined {
  const names = unwrap(lines)
    .split(",")
    .map((name) => name.slice(name.lastIndexOf(" ") + 1));
  return names.every(isCommandName) ? unique(names) : undefined;
}

function readExitCodes(lines: readonly Line[]): Record<string, string> | undefined {
  const codes = new Map<string, Line[]>();
  let meaning: Line[] | undefined;
  for (const line of lines.filter((line) => !isBlank(line))) {
    const [start, code] = /^(\d{1,3}):? +/.exec(line.text) ?? [];
    if (code !== undefined && !codes.has(code)) {
      meaning = [];
      codes.set(code, meaning);
    } else if (meaning === undefined || code !== undefined) return undefined;
    meaning.push({ ...line, text: line.text.slice(start?.length ?? 0) });
  }
  if (codes.size === 0) return undefined;
  return Object.fromEntries(Array.from(codes, ([code, text]) => [code, unwrap(text).replace(/[,.]$/, "")]));
}
