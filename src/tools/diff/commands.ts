/** Compares a command, and all those below it. */

import type { Command } from "../../model/model.js";
import { commandLine, namesOf, ownCommands } from "../../model/traversal.js";
import { quoted } from "../../text/printable.js";
import { about, breaking, type Change, changed, compatible, type Finding, judged } from "./change.js";
import { compareDocs } from "./docs.js";
import { compareOperands } from "./operands.js";
import { compareOptions, matchOptions, type Successors } from "./options.js";
import { compareRules } from "./rules.js";
import { harmOfNames, takesOperands } from "./words.js";

export function compareCommands(before: Command, after: Command, above: Successors = new Map()): Change[] {
  const successors = matchOptions(before, after, above);
  return [
    ...about(commandLine(before), [
      ...compareGrammar(before, after),
      ...compareRules(before, after, successors),
      ...compareDocs(before, after),
    ]),
    ...compareOptions(before, after, successors),
    ...compareOperands(before, after),
    ...compareSubcommands(before, after, successors),
  ];
}

function compareGrammar(before: Command, after: Command): Finding[] {
  const [old, now] = [before.schema, after.schema];
  // A setting that is only inherited has been reported above.
  const unknownChanged = before.unknown !== after.unknown && (old.unknown ?? now.unknown) !== undefined;
  return [
    !old.requireCommand !== !now.requireCommand &&
      (now.requireCommand ? breaking("now needs a subcommand") : compatible("no longer needs a subcommand")),
    unknownChanged &&
      (before.unknown === "error" ? compatible : breaking)(changed("unknown", before.unknown, after.unknown)),
    !old.optionsFirst !== !now.optionsFirst &&
      judged(
        `optionsFirst turned ${now.optionsFirst ? "on" : "off"}`,
        takesOperands(before) && "an option after an operand is read differently",
      ),
  ].filter((finding) => finding !== false);
}

function compareSubcommands(before: Command, after: Command, options: Successors): Change[] {
  const kept = new Set<Command>();
  const changes = ownCommands(before).flatMap((old) => {
    const now = after.findCommand(old.name);
    if (now === undefined || now.builtin) return about(commandLine(old), [breaking("command removed")]);
    if (kept.has(now) || (before.findCommand(now.name) ?? old) !== old) {
      return about(commandLine(old), [breaking(`command merged into ${quoted(now.name)}`)]);
    }
    kept.add(now);
    return [
      ...about(commandLine(old), compareNames(before, old, now)),
      ...compareCommands(old, now, options),
    ];
  });
  const added = ownCommands(after).filter((now) => !kept.has(now));
  return [
    ...changes,
    ...added.flatMap((now) =>
      about(commandLine(now), [judged("command added", harmOfNames(before, namesOf(now)))]),
    ),
  ];
}

function compareNames(parent: Command, before: Command, after: Command): Finding[] {
  const [old, now] = [namesOf(before), namesOf(after)];
  const harmOf = (name: string): string | undefined =>
    old.includes(name) ? undefined : harmOfNames(parent, [name]);
  return [
    ...(before.name === after.name
      ? []
      : [judged(`renamed to ${quoted(after.name)}; the old name is an alias`, harmOf(after.name))]),
    ...old.flatMap((name) => (now.includes(name) ? [] : breaking(`no longer called ${quoted(name)}`))),
    ...now.flatMap((name) =>
      old.includes(name) || name === after.name
        ? []
        : judged(`now also called ${quoted(name)}`, harmOf(name)),
    ),
  ];
}
