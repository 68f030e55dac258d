/** The `argloom` command's entry. */
import { Failure } from "../run/failure.js";
import { run } from "../run/run.js";
import { program } from "./program.js";

export async function main(): Promise<void> {
  try {
    await run(program);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    console.error(`error: ${error.message}`);
    process.exitCode = 1;
  }
}
