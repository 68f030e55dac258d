/** Reads a spec of any format into a Model. */
import { readFileSync } from "node:fs";
import { createModel } from "../schema/command.js";
import type { Model } from "../schema/model.js";

export interface LoadedSpec {
  readonly model: Model;
  /** `program` is a module's `defineCli` program, which can answer Tab itself; `schema` is a module's plain schema. */
  readonly kind: "data" | "schema" | "program";
}

/** Throws a `Failure` that names each mistake. */
export async function loadSpec(path: string): Promise<LoadedSpec> {
  return {
    model: createModel(JSON.parse(readFileSync(path, "utf8")), { builtinCommands: false }),
    kind: "data",
  };
}
