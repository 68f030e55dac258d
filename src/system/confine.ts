/** Runs an author's code so that it cannot spoil the output, end the process, or keep it from ending. */
import { setImmediate as nextTurn } from "node:timers/promises";
import { runInNewContext } from "node:vm";
import type { Output } from "../schema/results.js";
import {
  type Confinement,
  confinements,
  ERROR_EVENTS,
  guardProcess,
  HAS_ASYNC_HOOKS,
  type Handle,
} from "./guards.js";

/** The task has run out of time, or waits for something that will never happen. */
export class Stalled extends Error {}

/** Rejects if `task` throws, even from a callback, or exits or stalls. What it prints goes to `output`, or nowhere. */
export async function confine<Result>(
  task: () => Result | PromiseLike<Result>,
  deadlineMs: number,
  output?: Output,
): Promise<Result> {
  const removeGuards = guardProcess();
  const { exitCode } = process;
  const folder = currentFolder();
  const handles: Handle[] = [];
  let ended = false;
  let fail = (_error: unknown): void => {};
  const failed = new Promise<never>((_, reject) => {
    fail = reject;
  });
  // It may be rejected before the race below has begun.
  failed.catch(() => {});
  const confinement: Confinement = {
    output,
    fail,
    opened: (handle) => (ended ? queueMicrotask(() => handle.unref?.()) : handles.push(handle)),
  };
  const stall = (): void => fail(new Stalled(`no answer within ${deadlineMs} ms`));
  const deadline = setTimeout(stall, deadlineMs).unref();
  process.once("beforeExit", stall);
  for (const event of ERROR_EVENTS) process.on(event, fail);
  try {
    // Only vm's timeout can stop a loop that never yields.
    const start = (): Result => runInNewContext("task()", { task }, { timeout: deadlineMs });
    return await Promise.race([failed, confinements.run(confinement, start)]);
  } finally {
    clearTimeout(deadline);
    process.off("beforeExit", stall);
    // Promises that the task did not wait for settle, or are reported, while the guards stand.
    await nextTurn();
    for (const event of ERROR_EVENTS) process.off(event, fail);
    // Nothing calls `process.exit`, so the timers, sockets and children that the task left must let go.
    ended = true;
    for (const handle of handles) handle.unref?.();
    // Without hooks, nothing would bring the guards back for a handle's later callbacks.
    if (HAS_ASYNC_HOOKS || handles.length === 0) removeGuards();
    process.exitCode = exitCode;
    if (folder !== undefined && currentFolder() !== folder) process.chdir(folder);
  }
}

/** There is none once it has been deleted. */
function currentFolder(): string | undefined {
  try {
    return process.cwd();
  } catch {
    return undefined;
  }
}
