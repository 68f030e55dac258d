/** Answers the built-in commands and the reserved calls. A plain run never loads this. */
import type { Shell } from "../schema/builtins.js";
import type { Model } from "../schema/model.js";
import type { Parsed } from "../schema/results.js";
import { printCandidates, printScript } from "./completion.js";
import { Failure } from "./failure.js";
import type { Host } from "./host.js";
import { replyTo } from "./protocol.js";

export function answerReservedCall(model: Model, argv: readonly string[], host: Host): Promise<number> {
  return exitCodeOf(async () => host.stdout.write(await replyTo(model, argv, host)), host);
}

export function answerBuiltin(model: Model, { command, values }: Parsed, host: Host): Promise<number> {
  return exitCodeOf(async () => {
    if (command[0] === "complete")
      return printCandidates(model, values.words as string[], values.json === true, host);
    return printScript({ model, standalone: values.static === true }, values.shell as Shell, host);
  }, host);
}

async function exitCodeOf(action: () => Promise<unknown>, host: Host): Promise<number> {
  try {
    await action();
    return 0;
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    host.stderr.write(`error: ${error.message}\n`);
    return 1;
  }
}
