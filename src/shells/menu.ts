/** The headings and hints of zsh's menu. */
import { helpLine } from "../complete/candidate.js";
import { shownCommands } from "../complete/names.js";
import { groupBy } from "../docs/blocks.js";
import type { Command, Parameter } from "../model/model.js";
import { namesOf } from "../model/traversal.js";
import { VALUE_TYPES } from "../schema/value-types.js";

/** Pairs of a heading and the names under it, each with a space on both sides. */
export function commandGroups(command: Command): string[] {
  return [...groupBy(shownCommands(command), ({ schema }) => helpLine(schema.group))].flatMap(
    ([heading, members]) => (heading === "" ? [] : [heading, ` ${members.flatMap(namesOf).join(" ")} `]),
  );
}

/** `<n>: How many, 1 to 50` */
export function valueHint(parameter: Parameter): string | undefined {
  const { kind, key, type, maxValues, pairs, schema } = parameter;
  if (maxValues === 0 || (kind === "arg" && (schema.hidden || key === ""))) return undefined;
  const name = `<${schema.metavar ?? (kind === "arg" || (type === "string" && pairs === undefined) ? key : VALUE_TYPES[type].placeholder)}>`;
  const term = pairs === undefined || name.includes(pairs) ? name : `<key>${pairs}${name}`;
  const { min, max } = schema;
  const range =
    min === undefined
      ? max !== undefined && `at most ${max}`
      : max === undefined
        ? `at least ${min}`
        : `${min} to ${max}`;
  const notes = [helpLine(schema.help).replace(/\.$/, ""), range].filter(Boolean).join(", ");
  return helpLine(notes === "" ? term : `${term}: ${notes}`);
}
