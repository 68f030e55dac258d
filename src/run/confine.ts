/** Runs an author's code so that it cannot spoil a reply or keep the shell waiting. */
import { AsyncLocalStorage, createHook } from "node:async_hooks";
import { runInNewContext } from "node:vm";

/** Rejects if `task` throws, even from a callback, or is not done in time. What it prints is dropped. */
export async function confine<Result>(
  task: () => Result | PromiseLike<Result>,
  deadlineMs: number,
): Promise<Result> {
  muteConfinedOutput();
  let timer: NodeJS.Timeout | undefined;
  let fail: (error: unknown) => void = () => {};
  const failure = new Promise<never>((_, reject) => {
    fail = reject;
    timer = setTimeout(() => reject(new Error(`no answer within ${deadlineMs} ms`)), deadlineMs);
  });
  const resources: object[] = [];
  const hook = createHook({
    init(_id, type, _trigger, resource) {
      if (type !== "PROMISE" && confined.getStore()) resources.push(resource);
    },
  }).enable();
  process.on("uncaughtException", fail);
  try {
    // Only vm's timeout can stop a loop that never yields.
    const started = confined.run(true, () => runInNewContext("task()", { task }, { timeout: deadlineMs }));
    return await Promise.race([started, failure]);
  } finally {
    clearTimeout(timer);
    hook.disable();
    process.off("uncaughtException", fail);
    // `run` never calls `process.exit`, so the timers, sockets and children that the task left must let go.
    for (const resource of resources) (resource as { unref?: () => void }).unref?.();
  }
}

const confined = new AsyncLocalStorage<true>();
let muted = false;

/** Only writes that stem from confined code are dropped, however late they come. */
function muteConfinedOutput(): void {
  if (muted) return;
  muted = true;
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = (...parts: unknown[]): boolean => {
    if (!confined.getStore()) return Reflect.apply(write, undefined, parts);
    const callback = parts.at(-1);
    if (typeof callback === "function") callback();
    return true;
  };
}
