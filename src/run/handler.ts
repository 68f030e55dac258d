/** Calls a command's handler: each `setup` above it first, and their disposal after. */

import type { Command } from "../model/model.js";
import type { Parsed } from "../schema/results.js";
import type { Cli, Context, FailOptions } from "../schema/types.js";
import { errorCode } from "../system/failure.js";
import type { Host } from "../system/host.js";
import { signalOf } from "../system/signal.js";
import { printable } from "../text/printable.js";

/** What `fail` throws, and `run` catches. */
export class HandlerFailure extends Error {
  readonly exitCode: number;
  readonly usage: boolean;

  constructor(message: string, { exitCode = 1, usage = false }: FailOptions = {}) {
    super(message);
    // A killed child's status is null, and the system keeps 8 bits of a code. Neither must pass for success.
    this.exitCode = Number.isInteger(exitCode) && (exitCode === 0 || exitCode % 256 !== 0) ? exitCode : 1;
    this.usage = usage;
  }
}

export interface Call {
  readonly cli: Cli<unknown>;
  readonly command: Command;
  readonly result: Parsed;
  readonly host: Host;
  /** Stands in for every `setup`. */
  readonly app: unknown;
}

export async function callHandler({ cli, command, result, host, app: standIn }: Call): Promise<void> {
  const { values, sources, levels, rest, warnings } = result;
  let signal: AbortSignal | undefined;
  // The streams and the signal are made on first use, which a handler that prints nothing need not pay for.
  const contextOf = (seen: Context["values"], app: unknown): Context => ({
    cli,
    command: result.command,
    values: seen,
    sources,
    levels,
    rest,
    warnings,
    invokedAs: process.argv[1]?.split(/[\\/]/).at(-1) ?? cli.schema.name,
    app,
    fail,
    env: host.env,
    get stdout() {
      return host.stdout;
    },
    get stderr() {
      return host.stderr;
    },
    get signal() {
      signal ??= signalOf(host.stdout);
      return signal;
    },
  });

  /** Nested, so that each app is disposed before the one that it was made from. */
  async function descend(depth: number, above: unknown): Promise<unknown> {
    const level = command.lineage[depth];
    if (level === undefined) return command.schema.run?.(contextOf(values, above));
    if (level.schema.setup === undefined || standIn !== undefined) return descend(depth + 1, above);
    // A subcommand's option of the same key must not hide this command's from its own `setup`.
    const seen = Object.assign({ ...values }, ...levels.slice(0, level === command ? 0 : depth + 1));
    const made = await level.schema.setup(contextOf(seen, above));
    try {
      await descend(depth + 1, made === undefined ? above : made);
    } catch (error) {
      // The handler's failure is the cause, so a second one must not take its place.
      await dispose(made, above).catch((second) => {
        host.stderr.write(
          `warning: cannot dispose of the app: ${printable(String(second?.message ?? second))}\n`,
        );
      });
      throw error;
    }
    return dispose(made, above);
  }

  try {
    await descend(0, standIn);
  } catch (error) {
    if (!signal?.aborted || !stemsFrom(signal, error)) throw error;
  }
}

/** `throwIfAborted` throws the reason itself, and Node's own functions an error that it caused, or the pipe's. */
function stemsFrom({ reason }: AbortSignal, error: unknown): boolean {
  return error === reason || (error as Error | undefined)?.cause === reason || errorCode(error) === "EPIPE";
}

function fail(message: string, options?: FailOptions): never {
  throw new HandlerFailure(message, options);
}

type Disposable = Partial<Record<symbol, () => unknown>> | null | undefined;

async function dispose(app: unknown, above: unknown): Promise<void> {
  if (app === above) return;
  for (const key of [Symbol.asyncDispose, Symbol.dispose]) {
    const method = (app as Disposable)?.[key];
    if (typeof method !== "function") continue;
    // `{ ...app, more }` copies the method of the app above, which is that one's to run.
    if (!Object.hasOwn(app as object, key) || method !== (above as Disposable)?.[key]) await method.call(app);
    return;
  }
}
