/** The Model: a valid schema with everything worked out. The parser, Tab and the docs all read this. */

import type { ArgSchema, OptionSchema, ValueType } from "../schema/parameter-types.js";
import type { CliSchema, CommandSchema } from "../schema/types.js";

export interface Model {
  readonly schema: CliSchema;
  readonly root: Command;
  /**
   * Where the root takes operands, the built-in commands are not among its `commands`, as `completion` could
   * be a file's name. They hang from this bare root, and count only on a line that it accepts whole.
   */
  readonly exactBuiltins: Command | undefined;
  readonly dialect: Dialect;
}

/**
 * Whose grammar the scanner follows. Under commander's, a required value is the next word whatever it is,
 * optional values do not stop at a subcommand's name, a value after `=` is the option's last, `-n=` is not
 * special, a subcommand may follow `--`, and options are read in passes.
 */
export type Dialect = "argloom" | "commander";

export type BuiltinCommand = "help" | "completion" | "complete";

export interface Command {
  /** The main name; for the root, the program's. */
  readonly name: string;
  /** The main names below the root, down to this one. */
  readonly path: readonly string[];
  readonly parent: Command | undefined;
  /** The commands from the root down to this one. */
  readonly lineage: readonly Command[];
  /** As written, for the keys that need no working out. */
  readonly schema: CommandSchema;
  /** Set on a built-in command and on those below it. Those below `help` mirror the program's commands. */
  readonly builtin: BuiltinCommand | undefined;
  readonly unknown: "error" | "warn" | "keep";
  /** The author's, in declared order. */
  readonly options: readonly Option[];
  /** The global options of the commands above, outermost first. */
  readonly inherited: readonly Option[];
  /** `--help` and `--version`, less the spellings that the author took. Below the root, `--version` is hidden. */
  readonly builtinOptions: readonly Option[];
  /** Every spelling that the scanner accepts here, with its dashes. */
  readonly spellings: ReadonlyMap<string, Option>;
  /** The `oneOf` lists. */
  readonly oneOf: readonly (readonly Option[])[];
  readonly args: readonly Arg[];
  /** The author's, in declared order, then the built-in ones. */
  readonly commands: readonly Command[];
  /** The subcommand with this name or alias. */
  findCommand(word: string): Command | undefined;
  /** The option with this key, here or in the nearest command above. */
  findOption(key: string): Option | undefined;
}

interface ParameterBase {
  /** The key of its value in a result. */
  readonly key: string;
  readonly owner: Command;
  /** What messages call it: `--port` or `<target>`. */
  readonly label: string;
  readonly type: ValueType;
  /** The fewest words that one occurrence takes. */
  readonly minValues: number;
  /** The most, which may be `Infinity`. */
  readonly maxValues: number;
  /** Its value is a list. */
  readonly list: boolean;
  readonly required: boolean;
}

export interface Option extends ParameterBase {
  readonly kind: "option";
  readonly schema: OptionSchema;
  /** `--name` */
  readonly long: string | undefined;
  /** `-n` */
  readonly short: string | undefined;
  /** `--no-name` */
  readonly negation: string | undefined;
  readonly aliases: readonly string[];
  readonly repeat: "last" | "collect" | "error";
  readonly builtin: "help" | "version" | undefined;
  /**
   * commander reads a line once for each command, from the root down, and each pass takes out that command's
   * options. So an option does not end the values of one from a later pass, and no subcommand can follow
   * an option that its command leaves for later.
   */
  readonly pass: number;
}

export interface Arg extends ParameterBase {
  readonly kind: "arg";
  readonly schema: ArgSchema;
}

/** An option or an operand. */
export type Parameter = Option | Arg;
