/** `--dispatch`: the function of a script that stands for each subcommand. */
import type { Command } from "../../model/model.js";
import { commandPath, commandsFrom } from "../../model/traversal.js";
import type { SchemaProblem } from "../../schema/problems.js";
import { quoted } from "../../text/printable.js";
import type { ScriptSyntax } from "./syntax.js";

/** `cmd` and `cmd_` both give `cmd_remote_add`, and `tool::` gives `tool::remote_add`. */
function functionName({ path }: Command, prefix: string): string {
  return prefix.replace(/[A-Za-z\d]$/, "$&_") + path.join("_").replace(/\W/gu, "_");
}

/** Nothing for a command that no line can end at, or for the root. */
export function dispatchCode(command: Command, prefix: string, syntax: ScriptSyntax): string {
  return isDispatched(command) ? syntax.call(functionName(command, prefix)) : "";
}

function isDispatched({ parent, schema, defaultCommand }: Command): boolean {
  return parent !== undefined && !schema.requireCommand && defaultCommand === undefined;
}

/** Commands such as `a-b` and `a b`, which one function would answer for. */
export function sharedFunctions(root: Command, prefix: string): SchemaProblem[] {
  const holders = new Map<string, Command>();
  return commandsFrom(root)
    .filter(isDispatched)
    .flatMap((command) => {
      const name = functionName(command, prefix);
      const holder = holders.get(name) ?? command;
      holders.set(name, holder);
      if (holder === command) return [];
      const names = [holder, command].map(({ path }) => quoted(path.join(" "))).join(" and ");
      const message = `${names} would share the function ${name}; rename one`;
      return { code: "duplicate" as const, path: commandPath(command), message };
    });
}
