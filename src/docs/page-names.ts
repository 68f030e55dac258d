/** Names for pages that are safe on every file system, and distinct even where case and accents' encoding are ignored. */

import type { Command } from "../model/model.js";
import { commandLine } from "../model/traversal.js";

/** File systems allow 255 bytes; this leaves room for a number and an ending such as `.1.gz`. */
const MOST_BYTES = 200;
/** Windows keeps these names for devices, whatever follows a dot. */
const DEVICE = /^(?:con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])(?=\.|$)/i;

/** `ship-remote-add`. Where names clash, all but one get a number. */
export function pageNames(commands: readonly Command[]): (command: Command) => string {
  const wishes = commands.map((command) => {
    const line = commandLine(command);
    const name = safeName(line);
    return { line, name, altered: name !== line.replaceAll(" ", "-"), depth: command.path.length };
  });
  // `man ship a-b` looks for `ship-a-b`, so a name that needed no change has the first claim.
  wishes.sort(
    (a, b) => Number(a.depth > 0 && a.altered) - Number(b.depth > 0 && b.altered) || a.depth - b.depth,
  );
  const wished = new Set(wishes.map(({ name }) => folded(name)));
  const lastNumbers = new Map<string, number>();
  const names = new Map<string, string>();
  for (const { line, name } of wishes) {
    let number = (lastNumbers.get(folded(name)) ?? 0) + 1;
    while (number > 1 && wished.has(folded(`${name}-${number}`))) number++;
    lastNumbers.set(folded(name), number);
    names.set(line, number > 1 ? `${name}-${number}` : name);
  }
  // By line, as the parent of a built-in command may be a stand-in for the root.
  return (command) => names.get(commandLine(command)) ?? safeName(commandLine(command));
}

/** A subcommand's page is its program's, a dash, and more. */
export function safeName(line: string): string {
  const [program = "", ...words] = line.split(" ").map(safeWord);
  return shortened(
    [shortened(program, MOST_BYTES / 2).replace(DEVICE, "$&_"), ...words].join("-"),
    MOST_BYTES,
  );
}

function safeWord(word: string): string {
  const parts = word.normalize().match(/[\p{L}\p{M}\p{N}_+]+(?:[.-][\p{L}\p{M}\p{N}_+]+)*/gu);
  return parts?.join("-") ?? "_";
}

function shortened(name: string, bytes: number): string {
  return name.slice(0, new TextEncoder().encodeInto(name, new Uint8Array(bytes)).read);
}

function folded(name: string): string {
  return name.toLowerCase().toUpperCase().normalize("NFD");
}
