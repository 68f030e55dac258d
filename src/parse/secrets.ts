/** A secret whose option is misspelt, misplaced or parted from it is left on the line as an operand. */
import type { Command } from "../model/model.js";
import { spellingsOf } from "../model/parameter.js";
import { quoted } from "../text/printable.js";
import { nearest } from "../text/suggest.js";
import type { Scanner } from "./scanner.js";

/** What to say of each such operand in place of repeating it, by its index. */
export function straySecrets({
  command,
  occurrences,
  operands,
  unknownOptions,
}: Scanner): Map<number, string> {
  const leads = new Map<number, string>();
  for (const { option, spelling, index, values } of occurrences) {
    if (option.schema.secret && option.schema.attached && values.length === 0) leads.set(index, spelling);
  }
  const secrets = unknownOptions.length > 0 ? secretSpellings(command) : [];
  for (const { text, index, read } of unknownOptions) {
    const { unknown = text } = read;
    if (!text.includes("=") && (nearest(unknown, secrets) ?? nearest(text, secrets)))
      leads.set(index, unknown);
  }
  const messages = new Map<number, string>();
  for (const { index } of operands) {
    const lead = leads.get(index - 1);
    if (lead === undefined) continue;
    messages.set(index, `unexpected word after ${quoted(lead)}; it is not shown, as it may be a secret`);
  }
  return messages;
}

/** Those of the commands on the line, and of every command that could have followed. */
function secretSpellings(command: Command): string[] {
  const below = (parent: Command): Command[] => parent.commands.flatMap((child) => [child, ...below(child)]);
  return [...command.lineage, ...below(command)].flatMap(({ options }) =>
    options.filter(({ schema }) => schema.secret).flatMap(spellingsOf),
  );
}
