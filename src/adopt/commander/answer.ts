/** Answers for an adopted program. A plain run never loads this. */
import type { Command } from "commander";
import { answerBuiltin, answerReservedCall } from "../../builtins/answer.js";
import { hasTabtabForm, isReservedCall } from "../../builtins/reserved.js";
import { createCli, modelOf } from "../../model/cli.js";
import { interpret } from "../../parse/interpret.js";
import { run } from "../../run/run.js";
import { SchemaError } from "../../schema/problems.js";
import type { Cli } from "../../schema/types.js";
import { createHost } from "../../system/host.js";
import { convert } from "./convert.js";
import type { CommanderSettings } from "./settings.js";

/** The program as `argloom --spec` sees it. */
export function describe(program: Command, settings: CommanderSettings, script: string): Cli {
  return convert(program, settings, { script, forManual: true });
}

/** Returns the exit code. */
export async function answer(
  program: Command,
  settings: CommanderSettings,
  words: readonly string[],
): Promise<number> {
  const host = createHost({});
  let cli: Cli;
  try {
    cli = convert(program, settings, { script: process.argv[1] ?? "", forManual: false });
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    host.stderr.write(`error: addCompletion: ${error.message}\n`);
    return 1;
  }
  if (isReservedCall(words) || hasTabtabForm(words, host.env))
    return answerReservedCall(modelOf(cli), words, host);

  // The built-in commands keep argloom's grammar, help and errors, whatever the program's own are.
  const builtins = createCli({ name: cli.schema.name }, { builtinCommands: true });
  const outcome = interpret(modelOf(builtins), words, host.env);
  if (outcome.status !== "ok") return run(builtins, { argv: words });
  return answerBuiltin(modelOf(cli), outcome.result, host);
}
