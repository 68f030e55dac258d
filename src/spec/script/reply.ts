/** What `argloom parse` has to say about a line, whichever form it says it in. */
import { renderErrors } from "../../docs/help.js";
import { interpret } from "../../parse/interpret.js";
import type { Host } from "../../run/host.js";
import { answer } from "../../run/parse.js";
import { USAGE_EXIT_CODE } from "../../run/run.js";
import { styleFor } from "../../run/terminal.js";
import type { Command, Model } from "../../schema/model.js";
import type { Answered, Failed, Parsed } from "../../schema/results.js";

export interface Reply {
  readonly command: Command;
  readonly result: Omit<Parsed, "commandPath"> | Failed | Answered;
  /** Errors or warnings, for standard error. */
  readonly complaints: string;
  readonly exitCode: number;
}

export function replyTo(model: Model, words: readonly string[], { env, stderr }: Host): Reply {
  const outcome = interpret(model, words, env);
  const { command } = outcome;
  if (outcome.status === "ok") {
    const { commandPath: _, ...result } = outcome.result;
    const complaints = result.warnings.map(({ message }) => `warning: ${message}\n`).join("");
    return { command, result, complaints, exitCode: 0 };
  }
  if (outcome.status === "error") {
    const { status, errors } = outcome;
    const complaints = renderErrors(model, command, errors, styleFor(env, stderr));
    return { command, result: { status, errors }, complaints, exitCode: USAGE_EXIT_CODE };
  }
  // Standard output is captured, so only standard error knows the terminal's width. Colour could end up in a pipe.
  const style = { ...styleFor(env, stderr), color: styleFor(env).color };
  return { command, result: answer(model, outcome, style), complaints: "", exitCode: 0 };
}
