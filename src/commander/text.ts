/** A commander program's help text, in the schema's terms. */
import type { EventEmitter } from "node:events";
import type { AddHelpTextContext, Command } from "commander";
import { withoutTerminalCodes } from "../schema/printable.js";
import type { CommandSettings } from "../schema/types.js";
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

/** Without a summary, the description's first paragraph is one. */
export function descriptionOf(command: Command): Pick<CommandSettings, "summary" | "description"> {
  const summary = textOf(command.summary());
  const description = textOf(command.description());
  if (summary !== undefined || description === undefined) return { summary, description };
  const [first, ...rest] = description.trim().split(/\n\s*\n/);
  return { summary: first, description: textOf(rest.join("\n\n")) };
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
  const fence = "`".repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return textOf(text) && `${fence}\n${text}${fence}`;
}
