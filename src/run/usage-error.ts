/** For a mistake in the command line that only a handler can find. */
import { renderErrors } from "../docs/help.js";
import { modelOf } from "../model/cli.js";
import { descend } from "../model/traversal.js";
import type { ParseError } from "../schema/results.js";
import type { Context } from "../schema/types.js";
import { styleFor } from "../system/terminal.js";
import { USAGE_EXIT_CODE } from "./run.js";

/** Reports it as the parser would have. */
export function failUsage({ cli, command, env, stderr }: Context<unknown>, error: ParseError): void {
  const model = modelOf(cli);
  stderr.write(renderErrors(descend(model.root, command), [error], styleFor(env, stderr)));
  process.exitCode = USAGE_EXIT_CODE;
}
