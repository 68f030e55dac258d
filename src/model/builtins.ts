/** The built-in options and commands, as schemas like any other. */

import type { OptionSchema } from "../schema/parameter-types.js";
import type { Builtins, CliSchema, CommandSchema } from "../schema/types.js";
import type { BuiltinCommand } from "./model.js";

/** The shells that have a walker, and so `--static` and `install`. */
export const TABLE_SHELLS = ["bash", "zsh", "fish"] as const;
/** The others call the program on each Tab. */
export const SHELLS = [...TABLE_SHELLS, "nushell", "elvish", "powershell"] as const;

export type TableShell = (typeof TABLE_SHELLS)[number];
export type Shell = (typeof SHELLS)[number];

export function isTableShell(name: string): name is TableShell {
  return TABLE_SHELLS.some((shell) => shell === name);
}

export const BUILTIN_OPTIONS = {
  help: { type: "boolean", short: "h", help: "Show help" },
  version: { type: "boolean", help: "Show the version" },
} as const satisfies Record<string, OptionSchema>;

const INSTALLATION = {
  options: { "dry-run": { type: "boolean", short: "n", help: "Say what would change, and change nothing" } },
  args: [
    { name: "shell", choices: TABLE_SHELLS, required: false, help: "The shell; by default, the one in use" },
  ],
} as const satisfies CommandSchema;

export const COMPLETION_COMMAND = {
  summary: "Set up Tab completion",
  description:
    "Prints the completion script for a shell. Append it to the shell's start-up file, " +
    "or, for bash, zsh and fish, let `completion install` put it where the shell looks.",
  options: {
    static: { type: "boolean", help: "Print the whole script in place of a loader, for packagers" },
  },
  args: [{ name: "shell", choices: SHELLS, help: "The shell to print the script for" }],
  commands: {
    install: { summary: "Put the script where the shell looks for it", ...INSTALLATION },
    uninstall: { summary: "Remove what install put there", ...INSTALLATION },
  },
} as const satisfies CommandSchema;

export const COMPLETE_COMMAND = {
  summary: "Print the candidates for the last word",
  options: { json: { type: "boolean", help: "Print them as JSON" } },
  args: [{ name: "words", nargs: "*", complete: [], help: "The words after the program's name" }],
} as const satisfies CommandSchema;

export type EnabledBuiltins = { readonly [Name in keyof Builtins]-?: boolean };

/** `commandsByDefault` is true for a program, and false for a spec file, whose tool is not built on argloom. */
export function enabledBuiltins(
  { builtins, version }: CliSchema,
  commandsByDefault: boolean,
): EnabledBuiltins {
  const all = typeof builtins === "boolean" ? builtins : undefined;
  const each = typeof builtins === "object" ? builtins : {};
  return {
    help: each.help ?? all ?? true,
    helpCommand: each.helpCommand ?? each.help ?? all ?? commandsByDefault,
    version: (each.version ?? all ?? true) && version !== undefined,
    completion: each.completion ?? all ?? commandsByDefault,
    complete: each.complete ?? all ?? commandsByDefault,
  };
}

/** The built-in commands that are on, less those whose names the author took. */
export function builtinCommands(
  schema: CliSchema,
  enabled: EnabledBuiltins,
): [BuiltinCommand, CommandSchema][] {
  const own = Object.entries(schema.commands ?? {});
  const commands: [BuiltinCommand, CommandSchema][] = [];
  if (enabled.completion) commands.push(["completion", COMPLETION_COMMAND]);
  if (enabled.complete) commands.push(["complete", { ...COMPLETE_COMMAND, hidden: true }]);
  if (enabled.helpCommand && own.length > 0) {
    commands.push([
      "help",
      { summary: "Show help for a command", usage: `${schema.name} help [COMMAND...]` },
    ]);
  }
  return commands.filter(
    ([builtin]) => !own.some(([name, { aliases }]) => name === builtin || aliases?.includes(builtin)),
  );
}
