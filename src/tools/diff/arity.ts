/** Compares which words of a line an option takes as its own. */

import type { Option } from "../../model/model.js";
import { namesOf, scopeOf } from "../../model/traversal.js";
import { endsCluster, looksLikeOption } from "../../parse/words.js";
import { optionNargs } from "../../schema/arity.js";
import { changed, type Judgement, judged } from "./change.js";
import { accepts, choiceWords, takesOperands } from "./words.js";

export function compareArity(before: Option, after: Option): Judgement[] {
  const [old, now] = [optionNargs(before.schema), optionNargs(after.schema)];
  const { attached } = after.schema;
  const changes = [
    ...(old === now ? [] : [changed("nargs", old, now)]),
    ...(!before.schema.attached === !attached ? [] : [attached ? "now attached" : "no longer attached"]),
  ];
  return changes.length === 0 ? [] : [judged(changes.join(", "), harmOf(before, after))];
}

function harmOf(before: Option, after: Option): string | undefined {
  const [wasAttached, isAttached] = [before.schema.attached, after.schema.attached];
  if (after.minValues > before.minValues) return "it needs more values";
  if (after.maxValues < before.maxValues) return "it takes fewer values";
  if (isAttached && !wasAttached && before.maxValues > 0) return "a value in the next word is not taken";
  if (before.minValues === 0 && after.maxValues === Infinity) return "alone, it now gives an empty list";
  const hasLetter = [before.short, ...before.aliases].some((spelling) => [...(spelling ?? "")].length === 2);
  if (hasLetter && endsCluster(before) !== endsCluster(after))
    return "the letters after it are read differently";
  // How many words of their own it may be followed by, and still take another.
  const reach = wasAttached ? before.minValues : before.maxValues;
  if (!isAttached && after.maxValues > reach && scopeOf(before).some(takesOperands)) {
    return "it takes the operand after it";
  }
  const nowOptional = after.minValues < before.minValues && !wasAttached;
  return nowOptional ? wordThatStops(before, after) : undefined;
}

/** A required value can be nearly any word. An optional one cannot look like an option, or name a subcommand. */
function wordThatStops(before: Option, after: Option): string | undefined {
  const scope = scopeOf(after);
  const dashed = (choiceWords(before) ?? ["-x"]).filter((word) => accepts(before, word));
  if (dashed.some((word) => scope.some((command) => looksLikeOption(command, word)))) {
    return "a value that starts with a dash is not taken";
  }
  const names = scope.flatMap(({ commands }) => commands.flatMap(namesOf));
  return names.some((name) => accepts(before, name))
    ? "a value that names a subcommand is not taken"
    : undefined;
}
