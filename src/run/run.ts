/** `run`: built-ins, errors, then the command's handler. */

import { isReservedCall, isTabtabCall } from "../builtins/reserved.js";
import { renderErrors, renderWarnings } from "../docs/help.js";
import { modelOf } from "../model/cli.js";
import type { Command, Model } from "../model/model.js";
import { interpret } from "../parse/interpret.js";
import type { Outcome, PluginCall } from "../parse/outcome.js";
import { scan } from "../parse/scanner.js";
import type { ParseError } from "../schema/results.js";
import type { Settings } from "../schema/settings-types.js";
import type { Cli } from "../schema/types.js";
import type { Host } from "../system/host.js";
import { createHost, type HostOptions } from "../system/host.js";
import { styleFor } from "../system/terminal.js";
import { exitCodeSetBy, publishExitCode } from "./exit-code.js";
import { type Call, callHandler, HandlerFailure } from "./handler.js";
import { currentInspector } from "./inspect.js";
import { requestedText } from "./parse.js";
import { loadSettings } from "./settings.js";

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
  /** The handler's `app`. With it, no `setup` runs. */
  readonly app?: unknown;
  /** Settings to use in place of the files that `config` names. */
  readonly config?: Settings;
  /** `false` leaves `process.exitCode` alone, as a test must. */
  readonly setExitCode?: boolean | undefined;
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
  if (code !== 0 && options.setExitCode !== false) publishExitCode(code);
  return code;
}

async function dispatch(cli: Cli<unknown>, options: RunOptions): Promise<number> {
  const model = modelOf(cli);
  const host = createHost(options);
  const { argv = process.argv.slice(2) } = options;
  if (isReservedCall(argv) || isTabtabCall(model, argv, host.env))
    return (await import("../builtins/answer.js")).answerReservedCall(model, argv, host);

  // A program with no plugins and no settings waits for nothing, so its handler starts before `run` returns.
  const pluginsOf = meetsPlugins(model, argv)
    ? (await import("../system/plugins.js")).pluginsOf(host.env)
    : undefined;
  const { config } = model.schema;
  const { settings = options.config, unreadable = undefined } =
    config === undefined || options.config !== undefined
      ? {}
      : await loadSettings(model, argv, host.env, config.read, pluginsOf);
  const outcome = unreadable ?? interpret(model, argv, host.env, { settings, pluginsOf });
  const { command } = outcome;
  if (outcome.status === "ok" && outcome.result.warnings.length > 0 && !command.builtin) {
    host.stderr.write(renderWarnings(outcome.result.warnings, styleFor(host.env, host.stderr), { argv }));
  }
  if (outcome.status !== "ok" || command.schema.run === undefined) {
    return respond(model, outcome, host, { ...options, argv }, pluginsOf?.(command));
  }
  return runHandler(
    { cli, command, result: outcome.result, host, app: options.app },
    options.setExitCode !== false,
  );
}

/** Does what a line asks for, where that is not a handler's job. */
async function respond(
  model: Model,
  outcome: Outcome | PluginCall,
  host: Host,
  { argv, onHelp, onError }: RunOptions,
  plugins: readonly string[] | undefined,
): Promise<number> {
  const { command } = outcome;
  if (outcome.status === "plugin") {
    return (await import("../system/plugins.js")).runPlugin(command, outcome.name, outcome.words, host);
  }
  if (outcome.status === "error") {
    const { errors } = outcome;
    const text = renderErrors(command, errors, styleFor(host.env, host.stderr), { argv });
    await (onError ? onError({ command: command.path, text, errors }) : host.stderr.write(text));
    return USAGE_EXIT_CODE;
  }
  if (outcome.status === "ok") {
    if (command.builtin)
      return (await import("../builtins/answer.js")).answerBuiltin(model, outcome.result, host);
    if (!onlyGroups(command)) return 0;
  }
  const request = outcome.status === "ok" ? ({ status: "help", command, brief: true } as const) : outcome;
  const { status, text } = requestedText(model, request, styleFor(host.env, host.stdout), plugins);
  await (status === "help" && onHelp ? onHelp({ command: command.path, text }) : host.stdout.write(text));
  return 0;
}

function meetsPlugins({ root, grammar }: Model, argv: readonly string[]): boolean {
  const { command } = scan(root, grammar, Array.isArray(argv) ? argv : []);
  return (command.topic ?? command).lineage.some(({ schema }) => schema.plugins);
}

/** Such a command shows its help. */
function onlyGroups({ commands, args, schema }: Command): boolean {
  return args.length === 0 && (schema.plugins === true || commands.some(({ builtin }) => !builtin));
}

/** A handler fails by calling `fail`, or by setting `process.exitCode`. */
async function runHandler(call: Call, setsExitCode: boolean): Promise<number> {
  try {
    return await exitCodeSetBy(() => callHandler(call), setsExitCode);
  } catch (error) {
    if (!(error instanceof HandlerFailure)) throw error;
    const { env, stderr } = call.host;
    stderr.write(renderErrors(call.command, [error], styleFor(env, stderr), { usage: error.usage }));
    return error.exitCode;
  }
}
