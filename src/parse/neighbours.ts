/** What stands just before a word, which often tells what the word was meant to be. */
import type { Command } from "../model/model.js";
import type { Occurrence, Scanner, Word } from "./scanner.js";

/** The switch that `true` or `false` follows, and was likely meant for. */
export function switchBefore({ occurrences }: Scanner, { text, index }: Word): Occurrence | undefined {
  if (text !== "true" && text !== "false") return undefined;
  const before = lastAt(occurrences, index - 1);
  const isBare = before?.option.isSwitch && before.values.length === 0;
  return isBare && !before.option.negations.includes(before.spelling) ? before : undefined;
}

/** A secret option with no value, or with the empty one of `--token= x`, may have lost its own to the operands. */
export function lacksSecret({ option, values }: Occurrence): boolean {
  return option.schema.secret === true && values.every(({ text }) => text === "" || text === "=");
}

/** The command that the first operand could have named a subcommand of, before any default command took it. */
export function namingCommand({ command, commandIndexes }: Scanner): Command {
  const named = commandIndexes.findLastIndex((index) => index !== undefined) + 1;
  return command.schema.commands === undefined ? (command.lineage[named] ?? command) : command;
}

/** The last item with this index. They are in order, so a line of thousands of words stays quick. */
export function lastAt<Item extends { readonly index: number }>(
  items: readonly Item[],
  index: number,
): Item | undefined {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((items[middle] as Item).index <= index) low = middle + 1;
    else high = middle;
  }
  const item = items[low - 1];
  return item?.index === index ? item : undefined;
}
