// Asks the parser itself whether a line that worked under one spec means the same under another.

import { createModel } from "../../../src/model/command.js";
import { interpret } from "../../../src/parse/interpret.js";

export const modelOf = (schema) => createModel({ name: "tool", ...schema }, { builtinCommands: false });

/** A value and a list of that one value are the same to a user, as are 1 and 1n. */
const items = (value) =>
  [value ?? []].flat().map((item) => (typeof item === "string" ? `'${item}'` : String(item)));

/**
 * What a line gives to each of `like`'s keys. An option that is gone has no say, and one that moved up is
 * found there. `renamed` maps old keys and command names to new ones.
 */
function meaning(outcome, like, renamed = {}) {
  if (outcome.status !== "ok") return outcome.status;
  const { levels, rest, command } = outcome.result;
  const values = like.lineage.flatMap((level, depth) =>
    [...level.options, ...(level === like ? level.args : [])].map(({ key }) => {
      const now = renamed[key] ?? key;
      return items(levels.slice(0, depth + 1).findLast((each) => Object.hasOwn(each, now))?.[now]);
    }),
  );
  return JSON.stringify({
    command: command.map((name, depth) => (renamed[like.path[depth]] === name ? like.path[depth] : name)),
    values,
    rest,
  });
}

/** Help wins over errors, but a line that is wrong apart from its `--help` never really worked. */
export function worked(model, words, env = {}) {
  const rest = words.filter((word) => !["-h", "--help", "--version"].includes(word));
  return interpret(model, rest, env).status === "ok";
}

export function breaks(before, after, words, env = {}, renamed = {}) {
  const old = interpret(before, words, env);
  if (old.status === "error") return false;
  return meaning(old, old.command) !== meaning(interpret(after, words, env), old.command, renamed);
}
