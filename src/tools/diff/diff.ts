/** The changes from one version of a program's interface to the next. */

import type { Model } from "../../model/model.js";
import { commandLine, commandsFrom } from "../../model/traversal.js";
import { spellingsOf } from "../../schema/spellings.js";
import { about, breaking, type Change, changed, judged, VERDICTS } from "./change.js";
import { compareCommands } from "./commands.js";
import { harmOfNames, harmOfSpellings } from "./words.js";

/** Worst first, and otherwise in the spec's order. */
export function diffModels(before: Model, after: Model): Change[] {
  const [old, now] = [before.root, after.root];
  const changes = [
    ...about(commandLine(old), [
      ...(old.name === now.name ? [] : [breaking(changed("name", old.name, now.name))]),
      ...(JSON.stringify(before.grammar) === JSON.stringify(after.grammar)
        ? []
        : [breaking("the grammar changed")]),
    ]),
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
    ...old
      .filter((word) => !now.includes(word) && !after.root.spellings.has(word))
      .flatMap((word) => about(`${root.name} ${word}`, [breaking("built-in removed")])),
    ...now
      .filter((word) => !old.includes(word))
      .flatMap((word) => about(`${root.name} ${word}`, [judged("built-in added", harmOf(word))])),
  ];
}

function builtinWords({ root, exactBuiltins = root }: Model): string[] {
  return [
    ...root.builtinOptions.flatMap(spellingsOf),
    ...exactBuiltins.commands.flatMap(({ builtin }) => builtin ?? []),
  ];
}
