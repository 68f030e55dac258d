/** A commander program's help text, in the schema's terms. */
import type { EventEmitter } from "node:events";
import type { AddHelpTextContext, Command } from "commander";
import { fenced } from "../../docs/markdown/escape.js";
import type { ValueSchema } from "../../schema/parameter-types.js";
import type { CommandSettings } from "../../schema/types.js";
import { withoutTerminalCodes } from "../../text/printable.js";
import { writtenUsage } from "./traits.js";

/** In JavaScript, anything can end up where commander wants a description. */
export function textOf(value: unknown): string | undefined {
  return typeof value === "string" && value.trim() !== "" ? value : undefined;
}

/** commander's headings carry their own colon. */
export function headingOf(heading: unknown): string | undefined {
  const text = textOf(heading);
  return text && withoutTerminalCodes(text).replace(/:\s*$/, "");
}

/** Without a summary, the description's opening is one. */
export function descriptionOf(command: Command): Pick<CommandSettings, "summary" | "description"> {
  const summary = textOf(command.summary());
  if (summary !== undefined) return { summary, description: joined(blocksOf(command.description())) };
  const { help, description } = helpOf(command.description());
  return { summary: help, description };
}

/** The opening paragraph, for a list, and the markup of what follows it. */
export function helpOf(description: unknown): Pick<ValueSchema, "help" | "description"> {
  const [help, ...rest] = blocksOf(description);
  return { help: textOf(help), description: joined(rest) };
}

/** commander keeps indented lines as they are, so those that open a paragraph or follow a colon are fenced. */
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

function codeBlock(text: string): string {
  return fenced([text.trimEnd()], "").join("\n");
}

export function usageOf(command: Command, line: string): string | undefined {
  const usage = textOf(writtenUsage(command));
  return usage && `${line} ${usage}`;
}

/** What `addHelpText` puts after the help. It was laid out for a terminal, so it is kept as it is. */
export function textAfterHelp(command: Command): string | undefined {
  let text = "";
  const context: AddHelpTextContext & { write(part: string): void } = {
    error: false,
    command,
    write(part) {
      text += part;
    },
  };
  for (const event of ["afterHelp", "afterAllHelp"]) (command as Command & EventEmitter).emit(event, context);
  return textOf(text) && codeBlock(text);
}
