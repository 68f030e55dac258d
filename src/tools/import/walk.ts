/** Reads the help of a program and of each subcommand below it, the nearest first. */

import type { CommandSchema } from "../../schema/types.js";
import { Failure } from "../../system/failure.js";
import { type Page, readPage } from "./page.js";
import { unique } from "./placeholder.js";
import { toMarkup } from "./prose.js";

export interface Walk {
  /** The help of the subcommand at `path`. It throws a `Failure` if there is none. */
  ask(path: readonly string[]): Promise<string>;
  /** Why no more should be asked for, if that is so. `count` is the number of subcommands asked so far. */
  limitReached(path: readonly string[], count: number): string | undefined;
  onPage(path: readonly string[], page: Page): void;
  onSkip(path: readonly string[], reason: string): void;
}

interface Visit {
  readonly path: readonly string[];
  readonly page: Page;
  /** The texts from the root down to here. */
  readonly texts: readonly string[];
  readonly below: Map<string, Visit>;
}

/** `text` is the program's own help, and `page` is what was read from it. Returns its command, filled in. */
export async function walkCommands(text: string, page: Page, walk: Walk): Promise<CommandSchema> {
  const root: Visit = { path: [], page, texts: [text], below: new Map() };
  const queue = [root];
  let count = 0;
  for (const parent of queue) {
    // `tool help --help` often shows the help of all the rest again.
    for (const name of Object.keys(parent.page.command.commands ?? {}).filter((name) => name !== "help")) {
      const path = [...parent.path, name];
      const limit = walk.limitReached(path, count);
      if (limit === undefined) count++;
      const visit = limit ?? (await visitCommand(path, parent, walk));
      if (typeof visit === "string") walk.onSkip(path, visit);
      else {
        walk.onPage(path, visit.page);
        parent.below.set(name, visit);
        queue.push(visit);
      }
    }
  }
  return filledIn(root);
}

/** Returns the reason if it gives no help of its own. */
async function visitCommand(path: readonly string[], parent: Visit, walk: Walk): Promise<Visit | string> {
  try {
    const text = await walk.ask(path);
    if (parent.texts.includes(text)) return "it shows the help of a command above it";
    const page = readPage(text, path.at(-1));
    if (page.empty && page.path.length === 0) return "its help has nothing to import";
    return { path, page, texts: [...parent.texts, text], below: new Map() };
  } catch (error) {
    if (error instanceof Failure) return error.message;
    throw error;
  }
}

function filledIn({ page: { command }, below }: Visit): CommandSchema {
  const commands = Object.entries(command.commands ?? {}).map(([name, stub]) => {
    const visit = below.get(name);
    return [name, visit ? merged(stub, filledIn(visit)) : stub];
  });
  return { ...command, commands: Object.fromEntries(commands) };
}

/** The row in the parent's list has the better summary, as it was written for a list. */
function merged(stub: CommandSchema, own: CommandSchema): CommandSchema {
  const { summary = own.summary, group, deprecated } = stub;
  const opening =
    own.summary === undefined || own.summary === summary ? "" : own.summary.replace(/(?<![.:!?])$/, ".");
  return {
    ...own,
    summary,
    group,
    deprecated,
    description: toMarkup([opening, own.description ?? ""]) ?? stub.description,
    aliases: unique([...(stub.aliases ?? []), ...(own.aliases ?? [])]),
  };
}
