/** Stands between a commander program and its `parse`. What a plain run does not need is loaded on demand. */
import type { Command, ParseOptions } from "commander";
import { COMPLETION_COMMAND } from "../../model/builtins.js";
import { ADOPTED, type Adopted, currentInspector } from "../../run/inspect.js";
import { claimedWords, userWords } from "./claim.js";
import type { CommanderSettings } from "./settings.js";
import { bypassErrorHandlers, Stopped, takeOver } from "./take-over.js";
import { findCommand } from "./traits.js";

/** Loose enough for every version of commander, and for `@commander-js/extra-typings`. */
interface CommanderProgram {
  parse(): unknown;
  parseAsync(): unknown;
  createHelp(): unknown;
}

/**
 * Gives a commander program Tab completion, and lets `argloom --spec` read it. Call it on the root command,
 * at any time before `parse` or `parseAsync`. Returns the program.
 */
export function addCompletion<Program extends CommanderProgram>(
  program: Program,
  settings?: CommanderSettings,
): Program;
export function addCompletion(program: Command, settings: CommanderSettings = {}): Command {
  if (typeof program?.createHelp !== "function")
    throw new TypeError("addCompletion needs a commander program");
  if (ADOPTED in program) throw new TypeError("addCompletion was already called on this program");
  const describe: Adopted[typeof ADOPTED] = async (script) =>
    (await import("./answer.js")).describe(program, settings, script);
  const adopted = Object.assign(program, { [ADOPTED]: describe });

  /** Whether the line is argloom's, in which case the program must go no further. */
  function intercept(argv?: readonly string[], options?: ParseOptions): boolean {
    const inspector = currentInspector();
    if (inspector !== undefined) {
      inspector(adopted);
      bypassErrorHandlers();
      return true;
    }
    const words = claimedWords(program, userWords(argv, options));
    if (words === undefined) return false;
    takeOver(async () => (await import("./answer.js")).answer(program, settings, words));
    return true;
  }

  const { parse, parseAsync } = program;
  program.parse = (...given) => {
    if (intercept(...given)) throw new Stopped();
    return parse.apply(program, given);
  };
  program.parseAsync = (...given) =>
    intercept(...given) ? new Promise(() => {}) : parseAsync.apply(program, given);
  listInHelp(program);
  return program;
}

/** `completion` is not registered, as a subcommand would change how commander parses other lines. */
function listInHelp(program: Command): void {
  const { createHelp } = program;
  program.createHelp = () => {
    const help = createHelp.call(program);
    const { visibleCommands } = help;
    help.visibleCommands = (command) => {
      const commands = visibleCommands.call(help, command);
      if (command !== program || findCommand(program, "completion")) return commands;
      const entry = program.createCommand("completion").argument("<shell>");
      return [...commands, entry.description(COMPLETION_COMMAND.summary)];
    };
    return help;
  };
}
