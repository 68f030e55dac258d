/** The text that a commander program adds to its help. */
import type { EventEmitter } from "node:events";
import type { AddHelpTextContext, Command } from "commander";
import { codeBlock, textOf } from "../core/text.js";
import { writtenUsage } from "./traits.js";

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
