/** Runs an author's code so that it cannot spoil the output, end the process, or keep it from ending. */
import { AsyncLocalStorage, createHook } from "node:async_hooks";
import { runInNewContext } from "node:vm";
import type { Output } from "../schema/results.js";

/** A timer, socket, server, watcher or child process. */
interface Handle {
  unref?(): void;
}

/** It follows all that a task starts, even past the task's end. */
interface Confinement {
  /** Those to let go of at the end; after it, there is no list, and each is let go of at once. */
  handles: Handle[] | undefined;
  readonly output: Output | undefined;
  fail(error: unknown): void;
}

/** The task has run out of time, or waits for something that will never happen. */
export class Stalled extends Error {}

const confinements = new AsyncLocalStorage<Confinement>();
let guarded = false;

/** Rejects if `task` throws, even from a callback, or exits or stalls. What it prints goes to `output`, or nowhere. */
export async function confine<Result>(
  task: () => Result | PromiseLike<Result>,
  deadlineMs: number,
  output?: Output,
): Promise<Result> {
  if (!guarded) guardProcess();
  const { exitCode } = process;
  const directory = process.cwd();
  const confinement: Confinement = { handles: [], output, fail() {} };
  const failed = new Promise<never>((_, reject) => {
    confinement.fail = reject;
  });
  // It may be rejected before the race below has begun.
  failed.catch(() => {});
  const stall = (): void => confinement.fail(new Stalled(`no answer within ${deadlineMs} ms`));
  const deadline = setTimeout(stall, deadlineMs).unref();
  process.once("beforeExit", stall).on("uncaughtException", confinement.fail);
  try {
    // Only vm's timeout can stop a loop that never yields.
    const start = (): Result => runInNewContext("task()", { task }, { timeout: deadlineMs });
    return await Promise.race([failed, confinements.run(confinement, start)]);
  } finally {
    clearTimeout(deadline);
    process.off("beforeExit", stall).off("uncaughtException", confinement.fail);
    // Nothing calls `process.exit`, so the timers, sockets and children that the task left must let go.
    for (const handle of confinement.handles ?? []) handle.unref?.();
    confinement.handles = undefined;
    process.exitCode = exitCode;
    if (process.cwd() !== directory) process.chdir(directory);
  }
}

/** Each guard acts only on what stems from confined code, however late it comes. */
function guardProcess(): void {
  guarded = true;
  const { stdout, exit } = process;
  const { write } = stdout;
  stdout.write = (...parts: unknown[]): boolean => {
    const confinement = confinements.getStore();
    if (confinement === undefined) return Reflect.apply(write, stdout, parts);
    confinement.output?.write(String(parts[0]));
    const callback = parts.at(-1);
    if (typeof callback === "function") callback();
    return true;
  };

  process.exit = (code): never => {
    const confinement = confinements.getStore();
    if (confinement === undefined) return exit(code);
    const error = new Error(`it calls process.exit(${code ?? ""})`);
    // The task may catch what is thrown, so it is failed first.
    confinement.fail(error);
    throw error;
  };

  process.on("uncaughtException", function ignoreIfConfined(error) {
    if (confinements.getStore() !== undefined || process.listenerCount("uncaughtException") > 1) return;
    process.off("uncaughtException", ignoreIfConfined).nextTick(() => {
      throw error;
    });
  });

  createHook({
    init(_id, type, _trigger, handle: Handle) {
      const confinement = type === "PROMISE" ? undefined : confinements.getStore();
      if (confinement === undefined || !("unref" in handle)) return;
      if (confinement.handles !== undefined) confinement.handles.push(handle);
      // It is not fully made yet.
      else queueMicrotask(() => handle.unref?.());
    },
  }).enable();
}
