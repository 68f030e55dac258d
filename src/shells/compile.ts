/** A Model as shell code. All is named by its content, so any programs, and any versions of argloom, load side by side. */
import type { TableShell } from "../model/builtins.js";
import type { Model } from "../model/model.js";
import { DESCRIPTORS } from "./descriptors.js";
import { numberFor } from "./ids.js";
import { PROVIDER_SCRIPT } from "./provider.js";
import { compileTables, type Table } from "./tables.js";
import { fill, withoutLintNotes } from "./template.js";

export interface ShellCode {
  /** The walker, with all that it needs but tables. */
  readonly walker: string;
  /** Table N is the function `PREFIX_N`. */
  readonly prefix: string;
  readonly tables: readonly Table[];
  /** Each table's function. */
  readonly functions: readonly string[];
  /** The command that answers a Tab, given the hook's arguments. */
  readonly complete: string;
}

/** `ask` runs completion functions, where the program itself cannot. */
export function compileFor(model: Model, shell: TableShell, ask?: readonly string[]): ShellCode {
  const { syntax, walker } = DESCRIPTORS[shell];
  const version = numberFor(walker + PROVIDER_SCRIPT);
  const { tables, root } = compileTables(model, { ask, menu: shell === "zsh" });
  const prefix = `_argloom_${numberFor(version + JSON.stringify(tables))}`;
  const nameOf = (table: number): string => `${prefix}_${table}`;
  return {
    walker: [
      fill(withoutLintNotes(walker), { WALKER: version }),
      syntax.assignment(`_argloom_${version}_provider`, PROVIDER_SCRIPT, "global"),
    ].join("\n"),
    prefix,
    tables,
    functions: tables.map((table, number) => syntax.table(nameOf(number), table, nameOf)),
    complete: `_argloom_${version}_complete ${prefix} ${root}`,
  };
}
