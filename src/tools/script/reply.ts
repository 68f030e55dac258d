/** What `argloom parse` has to say about a line, whichever form it says it in. */

import { renderErrors, renderWarnings } from "../../docs/help.js";
import type { Command } from "../../model/model.js";
import { interpret } from "../../parse/interpret.js";
import { requestedText } from "../../run/parse.js";
import { USAGE_EXIT_CODE } from "../../run/run.js";
import { loadSettings } from "../../run/settings.js";
import type { Answered, Failed, Parsed } from "../../schema/results.js";
import type { LoadedSpec } from "../../spec/load.js";
import type { Host } from "../../system/host.js";
import { styleFor } from "../../system/terminal.js";

export interface Reply {
  readonly command: Command;
  readonly result: Parsed | Failed | Answered;
  readonly exitCode: number;
}

/** Writes the line's errors or warnings to standard error. */
export async function replyTo(
  { model, guarded }: LoadedSpec,
  words: readonly string[],
  host: Host,
): Promise<Reply> {
  const { env } = host;
  const read =
    model.schema.config?.read ??
    (async (request) => (await import("../../config/read.js")).readConfig(request));
  const outcome = await guarded(async () => {
    const { settings, unreadable } = await loadSettings(model, words, env, read);
    return unreadable ?? interpret(model, words, env, { settings });
  });
  const { command } = outcome;
  if (outcome.status === "ok") {
    const { warnings } = outcome.result;
    if (warnings.length > 0)
      host.stderr.write(renderWarnings(warnings, styleFor(env, host.stderr), { argv: words }));
    return { command, result: outcome.result, exitCode: 0 };
  }
  if (outcome.status === "error") {
    const { status, errors } = outcome;
    host.stderr.write(renderErrors(command, errors, styleFor(env, host.stderr), { argv: words }));
    return { command, result: { status, errors }, exitCode: USAGE_EXIT_CODE };
  }
  // Standard output is captured, so only standard error knows the terminal's width. Colour could end up in a pipe.
  const style = { ...styleFor(env, host.stderr), color: styleFor(env).color };
  return { command, result: requestedText(model, outcome, style), exitCode: 0 };
}
