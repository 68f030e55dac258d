/** For a mistake in the command line that only a handler can find. */
import { renderErrors } from "../docs/help.js";
import { USAGE_EXIT_CODE } from "../run/run.js";
import { styleFor } from "../run/terminal.js";
import { modelOf } from "../schema/cli.js";
import { descend } from "../schema/command.js";
import type { Context, ParseError } from "../schema/results.js";

/** Reports it as the parser would have. */
export function failUsage({ cli, command, env, stderr }: Context<unknown>, error: ParseError): void {
  const model = modelOf(cli);
  stderr.write(renderErrors(model, descend(model.root, command), [error], styleFor(env, stderr)));
  process.exitCode = USAGE_EXIT_CODE;
}
