/** Stand-ins for the parts of the process that confined code must not reach. All other code passes through them. */
import { AsyncLocalStorage, createHook } from "node:async_hooks";
import { ChildProcess } from "node:child_process";
import { Console } from "node:console";
import { Server, Socket } from "node:net";
import type { Output } from "../schema/results.js";

/** A timer, socket, server, watcher or child process. */
export interface Handle {
  unref?(): void;
}

/** It follows all that a task starts, even past the task's end. */
export interface Confinement {
  readonly output: Output | undefined;
  fail(error: unknown): void;
  /** Told of each handle that the task opens, perhaps before it is fully made. */
  opened(handle: Handle): void;
}

export const confinements = new AsyncLocalStorage<Confinement | undefined>();

/** Bun calls no async hooks, and Deno only some. */
export const HAS_ASYNC_HOOKS = process.versions.bun === undefined && process.versions.deno === undefined;

/** Node turns an unhandled rejection into an uncaught exception, and Bun does not. */
export const ERROR_EVENTS = ["uncaughtException", ...(process.versions.bun ? ["unhandledRejection"] : [])];

type Undo = () => void;

/** Puts the guards in place until the function that it returns is called. */
export function guardProcess(): Undo {
  if (HAS_ASYNC_HOOKS) hook.enable();
  return undoAll([guardCalls(), guardErrors()]);
}

const guardCalls = shared(() => {
  const plainConsole = new Console(process.stdout, process.stderr);
  return undoAll([
    intercept(process.stdout, "write", ({ output }, parts) => {
      output?.write(String(parts[0]));
      const callback = parts.at(-1);
      if (typeof callback === "function") callback();
      return true;
    }),
    intercept(process, "exit", ({ fail }, [code]) => {
      const error = new Error(`it calls process.exit(${code ?? ""})`);
      // The task may catch what is thrown, so it is failed first.
      fail(error);
      throw error;
    }),
    // The global console of Bun and Deno does not write through `process.stdout`.
    ...Object.entries(plainConsole).map(([name, method]) =>
      intercept(console, name, (_, parts) => method.apply(plainConsole, parts)),
    ),
    ...(HAS_ASYNC_HOOKS ? [] : watchHandles()),
  ]);
});

const guardErrors = shared(() =>
  undoAll(
    ERROR_EVENTS.map((event) => {
      const undo = (): void => void process.off(event, ignoreIfConfined);
      function ignoreIfConfined(error: unknown): void {
        if (confinements.getStore() !== undefined || process.listenerCount(event) > 1) return;
        undo();
        process.nextTick(() => {
          throw error;
        });
      }
      process.on(event, ignoreIfConfined);
      return undo;
    }),
  ),
);

/** The guards of each confined callback that is running, by its async id. */
const running = new Map<number, Undo>();
let guardsErrorsThisTurn = false;

/** Finds a task's handles, and brings the guards back for each callback that comes after the task's end. */
const hook = createHook({
  init(_id, type, _trigger, handle: Handle) {
    if (type !== "PROMISE" && "unref" in handle) confinements.getStore()?.opened(handle);
  },
  before(id) {
    if (confinements.getStore() === undefined) return;
    running.set(id, guardCalls());
    if (guardsErrorsThisTurn) return;
    // A promise that the callback rejects is reported only after the callback.
    guardsErrorsThisTurn = true;
    const undo = guardErrors();
    confinements.run(undefined, setImmediate, () => {
      guardsErrorsThisTurn = false;
      undo();
    });
  },
  after(id) {
    running.get(id)?.();
    running.delete(id);
  },
});

/** Without async hooks, handles are seen where they are made. */
function watchHandles(): Undo[] {
  const watchTimers = (name: string): Undo =>
    intercept(globalThis, name, ({ opened, fail }, [callback, ...rest], original) => {
      // Deno no longer knows whose timer it was when it reports an error.
      const caught = (...given: unknown[]): void => {
        try {
          Reflect.apply(callback as Method, timer, given);
        } catch (error) {
          fail(error);
        }
      };
      const timer = original(caught, ...rest) as Handle;
      opened(timer);
      return timer;
    });
  const watchMethod = (prototype: object, name: string): Undo =>
    intercept(prototype, name, ({ opened }, parts, original, self) => {
      const result = original.apply(self, parts);
      opened(self as Handle);
      return result;
    });
  return [
    watchTimers("setTimeout"),
    watchTimers("setInterval"),
    watchMethod(Socket.prototype, "connect"),
    watchMethod(Server.prototype, "listen"),
    watchMethod(ChildProcess.prototype, "spawn"),
  ];
}

type Method = (...parts: unknown[]) => unknown;
type StandIn = (confinement: Confinement, parts: unknown[], original: Method, self: unknown) => unknown;

/** Sends confined code's calls of a method to `standIn`. */
function intercept(owner: object, name: string, standIn: StandIn): Undo {
  const original: Method | undefined = Reflect.get(owner, name);
  if (typeof original !== "function") return () => {};
  const wasInherited = !Object.hasOwn(owner, name);
  // A proxy keeps the method's own properties, which `util.promisify` reads.
  const guard = new Proxy(original, {
    apply(_, self, parts) {
      const confinement = confinements.getStore();
      return confinement ? standIn(confinement, parts, original, self) : original.apply(self, parts);
    },
  });
  Reflect.set(owner, name, guard);
  return () => {
    // A replacement that came later is someone else's, and stays.
    if (Reflect.get(owner, name) !== guard) return;
    if (wasInherited) Reflect.deleteProperty(owner, name);
    else Reflect.set(owner, name, original);
  };
}

/** Makes a change for its first user, and undoes it after its last. */
function shared(change: () => Undo): () => Undo {
  let users = 0;
  let undo: Undo;
  return () => {
    if (users++ === 0) undo = change();
    return () => {
      if (--users === 0) undo();
    };
  };
}

function undoAll(undos: readonly Undo[]): Undo {
  return () => {
    for (const undo of undos) undo();
  };
}
