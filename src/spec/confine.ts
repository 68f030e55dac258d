/** Runs a spec module's code so that it cannot corrupt the output, end the process, or keep it from ending. */
import { AsyncLocalStorage, createHook } from "node:async_hooks";

const DEADLINE_SECONDS = 30;

/** A timer, socket, server, watcher or child process. */
interface Handle {
  unref?(): void;
}

/** The loading of one module. It follows all that the module starts, even past the end of the loading. */
interface Loading {
  /** Those to let go of at the end; after it, there is no list, and each is let go of at once. */
  handles: Handle[] | undefined;
  fail(error: unknown): void;
}

const loadings = new AsyncLocalStorage<Loading>();
let guarded = false;

/** Rejects if `load` throws, exits, or waits for something that will never happen. */
export async function confine<Result>(load: () => Promise<Result>): Promise<Result> {
  if (!guarded) guardProcess();
  const { exitCode } = process;
  const directory = process.cwd();
  const loading: Loading = { handles: [], fail() {} };
  const failed = new Promise<never>((_, reject) => {
    loading.fail = reject;
  });
  const stall = (): void => loading.fail(new Stalled());
  const deadline = setTimeout(stall, DEADLINE_SECONDS * 1000).unref();
  process.once("beforeExit", stall);
  try {
    return await Promise.race([loadings.run(loading, load), failed]);
  } finally {
    clearTimeout(deadline);
    process.off("beforeExit", stall);
    for (const handle of loading.handles ?? []) handle.unref?.();
    loading.handles = undefined;
    process.exitCode = exitCode;
    if (process.cwd() !== directory) process.chdir(directory);
  }
}

/** The module has nothing left to do, or has run out of time. */
export class Stalled extends Error {
  override readonly message = `it never finishes loading (the limit is ${DEADLINE_SECONDS} seconds)`;
}

/** Each guard acts only on code that a module started; argloom's own is left alone. */
function guardProcess(): void {
  guarded = true;
  const { stdout, stderr, exit } = process;
  const { write } = stdout;
  stdout.write = (...args: unknown[]): boolean =>
    loadings.getStore() ? Reflect.apply(stderr.write, stderr, args) : Reflect.apply(write, stdout, args);

  process.exit = (code): never => {
    const loading = loadings.getStore();
    if (loading === undefined) return exit(code);
    const error = new Error(`it calls process.exit(${code ?? ""}) while it loads`);
    // The module may catch what is thrown, so the loading is failed first.
    loading.fail(error);
    throw error;
  };

  process.on("uncaughtException", (error) => {
    const loading = loadings.getStore();
    if (loading !== undefined) return loading.fail(error);
    console.error(error);
    exit(1);
  });

  createHook({
    init(_id, type, _trigger, handle: Handle) {
      const loading = type === "PROMISE" ? undefined : loadings.getStore();
      if (loading === undefined || !("unref" in handle)) return;
      if (loading.handles !== undefined) loading.handles.push(handle);
      // It is not fully made yet.
      else queueMicrotask(() => handle.unref?.());
    },
  }).enable();
}
