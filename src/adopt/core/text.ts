/** Help text that was written for a terminal, in the schema's terms. */
import { fenced } from "../../docs/markdown/escape.js";
import type { ValueSchema } from "../../schema/parameter-types.js";
import type { CommandSettings } from "../../schema/types.js";
import { withoutTerminalCodes } from "../../text/printable.js";

/** In JavaScript, anything can end up where a library wants a description. */
export function textOf(value: unknown): string | undefined {
  return typeof value === "string" && value.trim() !== "" ? value : undefined;
}

/** The libraries' headings carry their own colon. */
export function headingOf(heading: unknown): string | undefined {
  const text = textOf(heading);
  return text && withoutTerminalCodes(text).replace(/:\s*$/, "");
}

/** Without a summary, the description's opening is one. */
export function descriptionOf(
  text: unknown,
  short?: unknown,
): Pick<CommandSettings, "summary" | "description"> {
  const summary = textOf(short);
  if (summary !== undefined) return { summary, description: joined(blocksOf(text)) };
  const { help, description } = helpOf(text);
  return { summary: help, description };
}

/** The opening paragraph, for a list, and the markup of what follows it. */
export function helpOf(description: unknown): Pick<ValueSchema, "help" | "description"> {
  const [help, ...rest] = blocksOf(description);
  return { help: textOf(help), description: joined(rest) };
}

/** A terminal shows indented lines as they are, so those that open a paragraph or follow a colon are fenced. */
function blocksOf(description: unknown): string[] {
  const text = textOf(description)?.replace(/^\s*\n/, "") ?? "";
  const margin = text.length - text.trimStart().length;
  const blocks = text
    .replace(new RegExp(`^[ \t]{0,${margin}}`, "gm"), "")
    .trim()
    .split(/\n\s*\n|(?<=:)\r?\n(?=[ \t])/);
  // Its author may have fenced it already.
  if (text.includes("```")) return blocks;
  return blocks.map((block) => (/^[ \t]+(?!\s|[-*] )/.test(block) ? codeBlock(block) : block));
}

function joined(blocks: readonly string[]): string | undefined {
  return textOf(blocks.join("\n\n"));
}

export function codeBlock(text: string): string {
  return fenced([text.trimEnd()], "").join("\n");
}
