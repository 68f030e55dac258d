/** Puts headings and blocks together as a page, with a table of contents and links. */

import type { Command } from "../../model/model.js";
import { commandLine } from "../../model/traversal.js";
import { printable } from "../../text/printable.js";
import type { Block } from "../blocks.js";
import { createAnchors } from "./anchors.js";
import { blockLines } from "./blocks.js";
import { escapeText, type Links, link } from "./escape.js";

/** A heading and what is under it. */
interface Part {
  readonly level: number;
  readonly heading: string;
  readonly blocks: readonly Block[];
  /** The command whose chapter starts here. */
  readonly command?: Command;
}

export type Parts = readonly [title: Part, ...rest: Part[]];

interface DocumentSettings {
  readonly contents: boolean;
  /** Where the text goes into another page: that page's headings so far. They take the place of the title. */
  readonly headingsBefore?: readonly string[];
  /** Where commands have pages of their own: those that the contents list, and the file of any. */
  readonly elsewhere?: readonly Command[];
  readonly fileOf?: (command: Command) => string;
}

const DEEPEST_HEADING = 6;
const CONTENTS = "Contents";

/** The contents follow the title's part, unless there is next to nothing to list. */
export function documentText([title, ...rest]: Parts, settings: DocumentSettings): string {
  const { headingsBefore, elsewhere = [], fileOf } = settings;
  const anchorFor = createAnchors();
  for (const heading of headingsBefore ?? [title.heading]) anchorFor(heading);
  const level = title.level + 1;
  const contents = settings.contents && rest.length + elsewhere.length > 1;
  if (contents) anchorFor(CONTENTS);
  const placed = rest.map((part) => ({ ...part, address: `#${anchorFor(part.heading)}` }));

  const addresses = new Map(placed.map(({ command, address }) => [command, address]));
  const links: Links = ({ command }) => {
    if (command === undefined || command.builtin === "help") return undefined;
    return fileOf ? fileOf(command) : addresses.get(command);
  };
  const contentsLines = [
    ...placed
      .filter((part) => part.level === level)
      .map((part) => contentsLine(part.heading, part.address, part.command)),
    ...elsewhere.map((command) => contentsLine(printable(commandLine(command)), fileOf?.(command), command)),
  ];
  const chunks = [
    headingsBefore ? [] : [headingLine(title.level, title.heading)],
    blockLines(title.blocks, links),
    ...(contents ? [[headingLine(level, CONTENTS)], contentsLines] : []),
    ...rest.flatMap((part) => [[headingLine(part.level, part.heading)], blockLines(part.blocks, links)]),
  ];
  return `${chunks.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n")}\n`;
}

function headingLine(level: number, heading: string): string {
  return `${"#".repeat(Math.min(level, DEEPEST_HEADING))} ${escapeText(heading)}`;
}

/** A subcommand is indented under its parent. */
function contentsLine(heading: string, address: string | undefined, command: Command | undefined): string {
  return `${"  ".repeat((command?.path.length ?? 1) - 1)}- ${link(escapeText(heading), address)}`;
}
