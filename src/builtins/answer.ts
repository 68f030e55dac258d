/** Answers the built-in commands and the reserved calls. A plain run never loads this. */
import type { Shell } from "../model/builtins.js";
import type { Model } from "../model/model.js";
import type { Parsed } from "../schema/results.js";
import { Failure } from "../system/failure.js";
import type { Host } from "../system/host.js";
import { printCandidates, printScript, runnersAskedFor } from "./completion.js";
import { replyTo } from "./protocol.js";

export function answerReservedCall(model: Model, argv: readonly string[], host: Host): Promise<number> {
  return exitCodeOf(async () => host.stdout.write(await replyTo(model, argv, host)), host);
}

export function answerBuiltin(model: Model, result: Parsed, host: Host): Promise<number> {
  const { command, values, levels } = result;
  return exitCodeOf(async () => {
    if (command[0] === "man") return (await import("./man/answer.js")).answerMan(model, result, host);
    if (command[0] === "complete")
      return printCandidates(model, values.words as string[], values.json === true, host);
    const order = { model, standalone: values.static === true, runners: runnersAskedFor(levels) };
    if (command.length === 1) return printScript(order, values.shell as Shell, host);
    const { install, uninstall } = await import("./install/install.js");
    const request = { shell: values.shell as Shell | undefined, "dry-run": values["dry-run"] === true };
    return (command[1] === "install" ? install : uninstall)(order, request, host);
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
