/** The changes from one version of a program's interface to the next. */

import type { Model } from "../../model/model.js";
import { commandsFrom } from "../../model/traversal.js";
import { spellingsOf } from "../../schema/spellings.js";
import { about, breaking, type Change, judged, same, VERDICTS } from "./change.js";
import { compareCommands } from "./commands.js";
import { harmOfNames, harmOfSpellings } from "./words.js";

/** Worst first, and otherwise in the spec's order. */
export function diffModels(before: Model, after: Model): Change[] {
  const [old, now] = [before.root, after.root];
  const changes = [
    ...about(old.name, same(before.grammar, after.grammar) ? [] : [breaking("the grammar changed")]),
    ...compareBuiltins(before, after),
    ...compareCommands(old, now),
  ];
  return VERDICTS.flatMap((verdict) => changes.filter((change) => change.verdict === verdict));
}

function compareBuiltins(before: Model, after: Model): Change[] {
  const { root } = before;
  const [old, now] = [builtinWords(before), builtinWords(after)];
  const harmOf = (word: string): string | undefined =>
    word.startsWith("-") ? harmOfSpellings(commandsFrom(root), [word]) : harmOfNames(root, [word]);
  return [
    // Where the author has taken a spelling, that option's addition says so.
    ...[...old.keys()]
      .filter((word) => !now.has(word) && !after.root.spellings.has(word))
      .flatMap((word) => about(`${root.name} ${word}`, [breaking("built-in removed")])),
    ...[...now]
      .filter(([word, builtin]) => old.get(word) !== builtin)
      .flatMap(([word]) => about(`${root.name} ${word}`, [judged("built-in added", harmOf(word))])),
  ];
}

/** Each word, and the built-in that it asks for. */
function builtinWords({ root, exactBuiltins = root }: Model): Map<string, string | undefined> {
  return new Map<string, string | undefined>([
    ...root.builtinOptions.flatMap((option) =>
      spellingsOf(option).map((word) => [word, option.builtin] as const),
    ),
    ...exactBuiltins.commands.flatMap(({ builtin }) => (builtin ? [[builtin, builtin] as const] : [])),
  ]);
}
