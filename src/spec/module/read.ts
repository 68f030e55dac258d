/** Reads a JavaScript or TypeScript spec, and says what is wrong with one that fails to load. */
import { realpathSync } from "node:fs";
import { decode } from "../../data/decode.js";
import { type Diagnostic, errorDiagnostic } from "../../data/diagnostics.js";
import { placeDiagnostics } from "../../data/places.js";
import { Tree } from "../../data/tree.js";
import { isCli } from "../../model/cli.js";
import { ADOPTED } from "../../run/inspect.js";
import type { SchemaError } from "../../schema/problems.js";
import { isMap } from "../../schema/shapes.js";
import { oneLine } from "../../text/printable.js";
import { SpecFailure } from "../failure.js";
import type { RawSpec } from "../raw-spec.js";
import { confined, evaluate } from "./evaluate.js";
import { isAdopted } from "./exports.js";
import { upgraded } from "./first-release.js";

/** A module that stopped at `await run(...)` would never finish a second import. */
const loaded = new Map<string, Promise<unknown>>();

export async function readModule(file: string, bytes: Buffer): Promise<RawSpec> {
  const { text, diagnostic: badEncoding } = decode(bytes);
  if (badEncoding !== undefined)
    throw new SpecFailure(placeDiagnostics(file, text, new Tree(), [badEncoding]));
  const path = realpathSync(file);
  const place: RawSpec["place"] = (diagnostics) => diagnostics.map((diagnostic) => ({ ...diagnostic, file }));
  const fail = (error: unknown): never => {
    if (!isSchemaError(error)) throw new SpecFailure([diagnose(error, file, path)]);
    throw new SpecFailure(
      place(error.problems.map(({ message, path }) => errorDiagnostic("schema", message, { path }))),
    );
  };
  const loading = loaded.get(path) ?? evaluate(path, bytes).then((found) => converted(found, path));
  loaded.set(path, loading);
  const value = await loading.catch(fail);
  const guarded: RawSpec["guarded"] = (work) => confined(work).catch(fail);
  return { kind: isCli(value) ? "program" : "schema", value, place, guarded };
}

function converted(found: unknown, path: string): unknown {
  return isAdopted(found) ? confined(() => found[ADOPTED](path).then(upgraded)) : found;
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
    ...errorDiagnostic("module", `cannot load the module: ${cause}`),
    file,
    line: line ? Number(line[0]) : undefined,
  };
}
