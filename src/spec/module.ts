/** Gets the program or schema out of a JavaScript or TypeScript module, without running a handler. */
import { AsyncLocalStorage } from "node:async_hooks";
import { realpathSync } from "node:fs";
import { extname } from "node:path";
import { createJiti } from "jiti/static";
import { confine, Stalled } from "../run/confine.js";
import { ADOPTED, type Adopted, setInspector } from "../run/inspect.js";
import { isCli } from "../schema/cli.js";
import { listed, oneLine, quoted } from "../schema/printable.js";
import type { SchemaError } from "../schema/problems.js";
import { isMap } from "../schema/shapes.js";
import { type Diagnostic, mistake, SpecFailure } from "./diagnostics.js";
import { decode } from "./read/decode.js";
import { placeRemarks } from "./read/places.js";
import { Tree } from "./read/tree.js";
import type { Source } from "./source.js";

const NOTHING_EXPORTED = "it neither exports a program or a schema nor calls run(); add 'export default cli'";
const DEADLINE_SECONDS = 30;
const NEVER_LOADS = `it never finishes loading (the limit is ${DEADLINE_SECONDS} seconds)`;

/** A module that stopped at `await run(...)` would never finish a second import. */
const loaded = new Map<string, Promise<unknown>>();

/** Where `run` hands its program. Of two modules, the first may call it late, while the second loads. */
const receivers = new AsyncLocalStorage<(program: unknown) => void>();

export async function readModule(file: string, bytes: Buffer): Promise<Source> {
  const { text, mistake: badEncoding } = decode(bytes);
  if (badEncoding !== undefined) throw new SpecFailure(placeRemarks(file, text, new Tree(), [badEncoding]));
  const path = realpathSync(file);
  const place: Source["place"] = (remarks) => remarks.map((remark) => ({ ...remark, file }));
  const fail = (error: unknown): never => {
    if (!isSchemaError(error)) throw new SpecFailure([diagnose(error, file, path)]);
    throw new SpecFailure(
      place(error.problems.map(({ message, path }) => mistake("schema", message, { path }))),
    );
  };
  const loading =
    loaded.get(path) ?? evaluate(path, text, isOrdinary(path, bytes)).then((found) => converted(found, path));
  loaded.set(path, loading);
  const value = await loading.catch(fail);
  const guarded: Source["guarded"] = (work) => confined(work).catch(fail);
  return { kind: isCli(value) ? "program" : "schema", value, mistakes: [], place, guarded };
}

function confined<Result>(task: () => Result | PromiseLike<Result>): Promise<Result> {
  return confine(task, DEADLINE_SECONDS * 1000, process.stderr);
}

function converted(found: unknown, path: string): unknown {
  return isAdopted(found) ? confined(() => found[ADOPTED](path)) : found;
}

/** jiti reads neither UTF-16 nor a name such as `CLI.TS` by itself. */
function isOrdinary(path: string, bytes: Buffer): boolean {
  return !bytes.includes(0) && !/[A-Z]/.test(extname(path));
}

async function evaluate(path: string, text: string, ordinary: boolean): Promise<unknown> {
  const options = { fsCache: false, interopDefault: false, jsx: true, tsconfigPaths: true };
  const plain = createJiti(path, options);
  const hasOwnCopy = plain.esmResolve("argloom", { try: true }) !== undefined;
  let handed = false;
  let receive = (_program: unknown): void => {};
  const handedToRun = new Promise((resolve) => {
    receive = (program) => {
      handed = true;
      resolve(program);
    };
  });
  setInspector((program) => (receivers.getStore() ?? receive)(program));
  const jiti = createJiti(path, {
    ...options,
    virtualModules: hasOwnCopy ? {} : await runningCopy(),
    // commander's `parse` stops a module by throwing, upon which jiti would compile it and run it again.
    transform: (source) => (handed ? undefined : plain.options.transform?.(source)) ?? { code: "" },
  });
  const load = async (): Promise<unknown> =>
    ordinary
      ? jiti.import(path)
      : jiti.evalModule(text, {
          filename: path,
          ext: extname(path).toLowerCase(),
          async: true,
          forceTranspile: true,
        });
  let finished = false;
  try {
    return await confined(() => {
      const exported = receivers.run(receive, load).then((exports) => {
        finished = true;
        // With nothing exported, an async `main()` may still be on its way to `run`.
        return chooseExport(exports) ?? handedToRun;
      });
      return Promise.race([handedToRun, exported]);
    });
  } catch (error) {
    if (handed) return handedToRun;
    throw error instanceof Stalled ? new Error(finished ? NOTHING_EXPORTED : NEVER_LOADS) : error;
  }
}

/** What `import "argloom"` gives where it is not installed, as beside the stand-alone binary. */
async function runningCopy(): Promise<Record<string, unknown>> {
  return {
    argloom: await import("../index.js"),
    "argloom/commander": await import("../commander.js"),
    "argloom/docs": await import("../docs.js"),
    "argloom/loose": await import("../loose.js"),
  };
}

/** A program before a plain schema; among several, the default export, or the one called `cli`. */
function chooseExport(exports: unknown): unknown {
  if (!isMap(exports)) return undefined;
  // CommonJS puts its exports, which may have a default of their own, under `default` or at the top.
  const commonJs = isMap(exports.default) && !isSpec(exports.default) ? exports.default : {};
  const named = Object.entries(isSpec(exports) ? { default: exports } : { ...exports, ...commonJs });
  for (const isWanted of [isProgram, isSpec]) {
    const found = named.filter(([, value]) => isWanted(value));
    const chosen = found.find(([name]) => name === "default") ?? found.find(([name]) => name === "cli");
    if (chosen !== undefined) return chosen[1];
    if (new Set(found.map(([, value]) => value)).size > 1) {
      const names = listed(
        found.map(([name]) => quoted(name)),
        "and",
      );
      throw new Error(`it exports ${names}; make the one to read its default export`);
    }
    if (found[0] !== undefined) return found[0][1];
  }
  // It may be a schema that lacks its name, which the validator can say.
  return ["options", "args", "commands"].some((key) => key in commonJs) ? commonJs : undefined;
}

function isAdopted(value: unknown): value is Adopted {
  return isMap(value) && ADOPTED in value;
}

function isProgram(value: unknown): boolean {
  return isCli(value) || isAdopted(value);
}

function isSpec(value: unknown): boolean {
  return (
    isProgram(value) ||
    (isMap(value) && typeof value.name === "string" && value[Symbol.toStringTag as never] !== "Module")
  );
}

/** It may come from another copy of the library, so `instanceof` cannot tell. */
function isSchemaError(error: unknown): error is SchemaError {
  return isMap(error) && error.name === "SchemaError" && Array.isArray(error.problems);
}

/** The place is the first mention of the module in the error's message or stack. */
function diagnose(error: unknown, file: string, path: string): Diagnostic {
  const { message, stack = "" } = error instanceof Error ? error : { message: String(error) };
  const line = /^\d+/.exec(
    `${message}\n${stack}`.split(`${path}:`).find((part, index) => index > 0 && /^\d/.test(part)) ?? "",
  );
  const cause = oneLine(message.split("\nRequire stack:", 1)[0] ?? "");
  return {
    ...mistake("module", `cannot load the module: ${cause}`),
    file,
    line: line ? Number(line[0]) : undefined,
  };
}
