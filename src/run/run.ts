/** `run`: built-ins, errors, then the command's handler. */

import { isReservedCall, isTabtabCall } from "../builtins/reserved.js";
import { renderErrors } from "../docs/help.js";
import { modelOf } from "../model/cli.js";
import { interpret } from "../parse/interpret.js";
import type { ParseError } from "../schema/results.js";
import type { Cli, Context } from "../schema/types.js";
import { createHost, type HostOptions } from "../system/host.js";
import { styleFor } from "../system/terminal.js";
import { currentInspector } from "./inspect.js";
import { answer } from "./parse.js";

/** What a hook gets. `text` is what `run` would have printed. */
interface Notice {
  readonly command: readonly string[];
  readonly text: string;
}

export interface RunOptions extends HostOptions {
  /** The words after the program's name. The default is the process's. */
  readonly argv?: readonly string[] | undefined;
  /** Called in place of printing help. */
  readonly onHelp?: ((help: Notice) => unknown) | undefined;
  /** Called in place of printing a line's errors. */
  readonly onError?: ((failure: Notice & { readonly errors: readonly ParseError[] }) => unknown) | undefined;
}

export const USAGE_EXIT_CODE = 2;

/**
 * Runs a program and returns its exit code. A failure sets `process.exitCode`; it never calls
 * `process.exit`. What a handler throws is the caller's to catch.
 */
export async function run(cli: Cli<unknown>, options: RunOptions = {}): Promise<number> {
  // `parse` takes the words here, and `run` would quietly use the process's in their place.
  if (Array.isArray(options)) throw new TypeError("expected options, as in run(cli, { argv })");
  const inspector = currentInspector();
  if (inspector !== undefined) {
    inspector(cli);
    // The code after `await run(...)` takes it that the program ran, so it must not be reached.
    return new Promise(() => {});
  }
  const code = await dispatch(cli, options);
  if (code !== 0) process.exitCode = code;
  return code;
}

async function dispatch(cli: Cli<unknown>, options: RunOptions): Promise<number> {
  const model = modelOf(cli);
  const host = createHost(options);
  const { argv = process.argv.slice(2), onHelp, onError } = options;
  if (isReservedCall(argv) || isTabtabCall(model, argv, host.env))
    return (await import("../builtins/answer.js")).answerReservedCall(model, argv, host);

  let outcome = interpret(model, argv, host.env);
  const { command } = outcome;
  if (outcome.status === "error") {
    const { errors } = outcome;
    const text = renderErrors(model, command, errors, styleFor(host.env, host.stderr));
    await (onError ? onError({ command: command.path, text, errors }) : host.stderr.write(text));
    return USAGE_EXIT_CODE;
  }
  if (outcome.status === "ok") {
    const { result } = outcome;
    if (command.builtin) return (await import("../builtins/answer.js")).answerBuiltin(model, result, host);
    for (const { message } of result.warnings) host.stderr.write(`warning: ${message}\n`);
    if (command.schema.run !== undefined) {
      const { values, sources, levels, rest, warnings } = result;
      const known = { cli, command: result.command, values, sources, levels, rest, warnings };
      return runHandler(
        command.schema.run,
        Object.assign(createHost(options), known, { invokedAs: invokedAs(cli) }),
      );
    }
    // A command that only groups others shows them.
    if (command.commands.every(({ builtin }) => builtin) || command.args.length > 0) return 0;
    outcome = { status: "help", command, brief: true };
  }
  const { status, text } = answer(model, outcome, styleFor(host.env, host.stdout));
  await (status === "help" && onHelp ? onHelp({ command: command.path, text }) : host.stdout.write(text));
  return 0;
}

/** A handler fails by setting `process.exitCode`. A code left by an earlier run is not this one's. */
async function runHandler(handler: (context: Context) => unknown, context: Context): Promise<number> {
  const earlier = process.exitCode;
  process.exitCode = undefined;
  try {
    await handler(context);
    return Number(process.exitCode ?? 0);
  } finally {
    process.exitCode ??= earlier;
  }
}

function invokedAs({ schema }: Cli<unknown>): string {
  return process.argv[1]?.split(/[\\/]/).at(-1) ?? schema.name;
}
