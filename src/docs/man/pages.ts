/** Man pages: one for the whole program, or one for each command. */

import type { Command, Model } from "../../model/model.js";
import { commandLine } from "../../model/traversal.js";
import { oneLine, printable } from "../../text/printable.js";
import { literal, type Phrase, paragraph, plainText, type Section, text } from "../blocks.js";
import {
  type Chapter,
  documentedChildren,
  documentedCommands,
  generatedMark,
  inManualOrder,
  laterChapters,
  openingChapter,
  type Page,
  pageChapter,
} from "../manual.js";
import { pageNames, safeName } from "../page-names.js";
import { escapeRoff, filledLine, headingLine } from "./escape.js";
import { bodyLines, labelledLines } from "./roff.js";

/** No hyphens, which would spoil options for a search, and no stretched spaces. groff 1.23 reads `HY` and `AD`. */
const SETTINGS = [".nr HY 0", ".ds AD l", ".nh", ".ad l"];

/** `date` is `YYYY-MM-DD`. */
export function manPage(model: Model, date: string): string {
  const subsections = Array.from(laterChapters(model), subsectionText);
  return pageText(model, safeName(model.root.name), date, openingChapter(model), subsections);
}

export function manPages(model: Model, date: string): Page[] {
  const commands = documentedCommands(model);
  const nameOf = pageNames(commands);
  const section = sectionOf(model);
  const cite = (command: Command): Phrase => [literal(nameOf(command)), text(`(${section})`)];
  return commands.map((command) => {
    const related = [...command.lineage.slice(0, -1), ...documentedChildren(model, command)];
    const chapter = pageChapter(model, command, related.map(cite));
    return {
      file: `${nameOf(command)}.${section}`,
      text: pageText(model, nameOf(command), date, chapter, []),
    };
  });
}

export function manMark({ root }: Model): string {
  return `.\\" ${generatedMark(escapeRoff(safeName(root.name)))}`;
}

/** For comparing pages that were made on different days. */
export function withoutDate(page: string): string {
  return page.replace(/^(\.TH "[^"]*" \w+) \d+-\d\d-\d\d/m, "$1");
}

function sectionOf({ schema }: Model): string {
  return String(schema.section ?? 1);
}

function pageText(
  model: Model,
  name: string,
  date: string,
  chapter: Chapter,
  subsections: readonly string[],
): string {
  const { name: program, version = "" } = model.schema;
  const quoted = (field: string): string => `"${escapeRoff(oneLine(field))}"`;
  const { command, summary, synopsis, description } = chapter;
  // NAME has the summary, so it is said again only where the section would be bare without it.
  const opening = command.schema.summary && command.schema.description ? [] : paragraph(summary);
  const sections = inManualOrder([
    { heading: "Synopsis", blocks: [synopsis] },
    { heading: "Description", blocks: [...opening, ...description] },
    ...chapter.sections,
  ]);
  const reference = sections.findLastIndex(({ under, heading }) => (under ?? heading) === "Commands") + 1;
  const lines = [
    manMark(model),
    `.TH ${quoted(name.toUpperCase())} ${sectionOf(model)} ${date} ${quoted(`${program} ${version}`)} ${quoted(`${program} manual`)}`,
    ...SETTINGS,
    ".SH NAME",
    filledLine([text(`${name} - ${purposeOf(chapter)}`)]),
    ...sectionLines(sections.slice(0, reference)),
    ...(subsections.length > 0 ? [headingLine(".SH", "COMMAND REFERENCE"), ...subsections] : []),
    ...sectionLines(sections.slice(reference)),
  ];
  return `${lines.join("\n")}\n`;
}

/** For whatis, which wants one plain line with something after the dash. */
function purposeOf({ command, summary }: Chapter): string {
  const whole = plainText(summary);
  const [firstSentence] = whole.split(/(?<=[.!?]) /, 1);
  return (command.schema.summary ? whole : firstSentence) || printable(`the ${commandLine(command)} command`);
}

/** A group is a subsection. */
function sectionLines(sections: readonly Section[]): string[] {
  const titles = sections.map(({ under, heading }) => (under ?? heading).toUpperCase());
  return sections.flatMap(({ under, heading, blocks }, index) => [
    ...(titles[index] === titles[index - 1] ? [] : [headingLine(".SH", titles[index] ?? "")]),
    ...(under === undefined ? [] : [headingLine(".SS", heading)]),
    ...bodyLines(blocks),
  ]);
}

function subsectionText({ command, summary, synopsis, description, sections }: Chapter): string {
  return [
    headingLine(".SS", printable(commandLine(command))),
    ...bodyLines([...paragraph(summary), synopsis, ...description]),
    ...sections.flatMap(labelledLines),
  ].join("\n");
}
