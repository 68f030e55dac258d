/** Spellings that another option takes first. */

import type { Diagnostic } from "../../data/diagnostics.js";
import { builtinSettings } from "../../model/builtins.js";
import type { Command, Model } from "../../model/model.js";
import { commandLine, parameterPath } from "../../model/traversal.js";
import { spellingsOf } from "../../schema/spellings.js";
import { quoted } from "../../text/printable.js";
import { warning } from "./warning.js";

/** The commands whose lines fall to this one, and which read each word before it does. */
export function defaultingTo(command: Command): Command[] {
  const { parent } = command;
  return parent?.defaultCommand === command ? [parent, ...defaultingTo(parent)] : [];
}

export function shadowedOptions(command: Command): Diagnostic[] {
  return defaultingTo(command).flatMap((above) =>
    command.options.flatMap((option) => {
      const spelling = spellingsOf(option).find((each) => above.spellings.has(each));
      if (spelling === undefined) return [];
      const message = `on a line that does not name ${quoted(command.name)}, ${spelling} goes to ${quoted(commandLine(above))}`;
      return warning("shadowed-option", parameterPath(option), message);
    }),
  );
}

export function shadowedVersion({ root, schema, builtins }: Model): Diagnostic[] {
  const { short } = builtinSettings(schema, "version");
  const holder = short === undefined ? undefined : root.spellings.get(`-${short}`);
  const takesHelp = short === "h" && builtins.help;
  if (holder === undefined || (holder.builtin && !takesHelp)) return [];
  const message = holder.builtin
    ? "-h shows the version on every command, so nothing shows the brief help"
    : `-${short} belongs to ${holder.label}, so it does not show the version`;
  return [warning("shadowed-option", ["builtins", "version", "short"], message)];
}
