/** The `argloom` command's entry. */

import { run } from "../run/run.js";
import { Failure } from "../system/failure.js";
import { stopScriptOnFailure } from "./parse.js";
import { program } from "./program.js";

export async function main(): Promise<void> {
  await stopScriptOnFailure(process.argv.slice(2));
  try {
    await run(program);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    console.error(`error: ${error.message}`);
    process.exitCode = 1;
  }
}
