/** Names that join their words in another way than most of the program's do. */

import type { Diagnostic } from "../../data/diagnostics.js";
import type { Path } from "../../data/path.js";
import type { Command } from "../../model/model.js";
import { commandPath, parameterPath } from "../../model/traversal.js";
import { warning } from "./warning.js";

/** In a tie, the earlier style is taken to be the program's. */
const STYLES = [
  { style: "kebab-case", joint: /[a-z\d]-[a-z]/i },
  { style: "snake_case", joint: /[a-z\d]_[a-z]/i },
  { style: "camelCase", joint: /[a-z][A-Z]/ },
];

export function mixedNaming(commands: readonly Command[]): Diagnostic[] {
  const names = commands.flatMap(typedNames);
  const [usual, ...others] = STYLES.map(({ style, joint }) => ({
    style,
    users: names.filter(({ name }) => joint.test(name)),
  })).sort((a, b) => b.users.length - a.users.length);
  return others.flatMap(({ style, users }) =>
    users.map(({ name, path }) =>
      warning("mixed-naming", path, `${name} is in ${style}, where other names are in ${usual?.style}`),
    ),
  );
}

/** Hidden and deprecated names are often old spellings, kept on purpose. The program's own is not its to choose. */
function typedNames(command: Command): { name: string; path: Path }[] {
  const isCurrent = ({ schema }: { schema: Command["schema"] }): boolean =>
    !schema.hidden && !schema.deprecated;
  return [
    ...(command.parent && isCurrent(command) ? [{ name: command.name, path: commandPath(command) }] : []),
    ...command.options
      .filter(isCurrent)
      .flatMap((option) => (option.long ? { name: option.long, path: parameterPath(option) } : [])),
  ];
}
