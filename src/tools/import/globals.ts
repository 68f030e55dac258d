/** Finds the options that subcommands only repeat, and leaves each once, as a global option. */

import type { OptionSchema } from "../../schema/parameter-types.js";
import { spell, spellingsOf } from "../../schema/spellings.js";
import type { CommandSchema } from "../../schema/types.js";

interface Use {
  readonly outline: string;
  /** Its page lists it as global or inherited. */
  readonly marked: boolean;
}

/**
 * An option is global if a heading says so, or if every subcommand that was read repeats it; but never if one of
 * its names means something else below. `above` holds the outlines of the global options further up.
 */
export function hoistGlobals(command: CommandSchema, above: ReadonlySet<string> = new Set()): CommandSchema {
  const below = descendantsOf(command);
  const usesOf = usesBySpelling(below);
  const read = below.filter(({ unknown }) => unknown !== "keep").length;
  const globals = new Set<string>();
  const options = Object.entries(command.options ?? {}).flatMap(([key, option]) => {
    const outline = outlineOf(key, option);
    if (above.has(outline)) return [];
    const uses = spellingsIn(key, option).map((spelling) => usesOf.get(spelling) ?? []);
    const wanted =
      option.global || uses.flat().some(({ marked }) => marked) || (read > 0 && uses[0]?.length === read);
    const global = wanted && uses.flat().every((use) => use.outline === outline);
    if (global) globals.add(outline);
    return [[key, { ...option, global: global || undefined }]];
  });
  const inherited = globals.size > 0 ? new Set([...above, ...globals]) : above;
  const commands = Object.entries(command.commands ?? {}).map(([name, inner]) => [
    name,
    hoistGlobals(inner, inherited),
  ]);
  return { ...command, options: Object.fromEntries(options), commands: Object.fromEntries(commands) };
}

export function spellingsIn(key: string, option: OptionSchema): string[] {
  return spellingsOf(spell(key, option, false));
}

function descendantsOf({ commands = {} }: CommandSchema): CommandSchema[] {
  return Object.values(commands).flatMap((inner) => [inner, ...descendantsOf(inner)]);
}

/** All that matters to the parser. */
function outlineOf(key: string, option: OptionSchema): string {
  return JSON.stringify([
    spellingsIn(key, option),
    option.type,
    option.nargs,
    option.choices,
    option.default,
  ]);
}

function usesBySpelling(commands: readonly CommandSchema[]): Map<string, Use[]> {
  const uses = new Map<string, Use[]>();
  for (const [key, option] of commands.flatMap(({ options = {} }) => Object.entries(options))) {
    const use = { outline: outlineOf(key, option), marked: option.global === true };
    for (const spelling of spellingsIn(key, option)) {
      if (!uses.has(spelling)) uses.set(spelling, []);
      uses.get(spelling)?.push(use);
    }
  }
  return uses;
}
