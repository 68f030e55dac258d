/** Reads a spec of any format into a Model. */

import { mistake } from "../data/diagnostics.js";
import { isModulePath } from "../data/format.js";
import { MAX_MISTAKES } from "../data/limits.js";
import { isCli, modelOf } from "../model/cli.js";
import { createModel } from "../model/command.js";
import type { Model } from "../model/model.js";
import { SchemaError, type SchemaProblem } from "../schema/problems.js";
import { fileLabel, readBytes } from "../system/bytes.js";
import { withAdvice } from "./advice.js";
import { readDataFile } from "./data-file.js";
import { SpecFailure } from "./failure.js";
import type { Source } from "./source.js";

export interface LoadedSpec extends Pick<Source, "kind" | "place" | "guarded"> {
  readonly model: Model;
}

/** `-` is standard input. Throws a `Failure` that names each mistake. */
export async function loadSpec(path: string): Promise<LoadedSpec> {
  // A module is read here too, so that a missing or unreadable one gets the same message as any file.
  const bytes = await readBytes(path);
  if (!isModulePath(path)) return validated(await readDataFile(fileLabel(path), bytes));
  const { readModule } = await import("./module/read.js");
  return validated(await readModule(path, bytes));
}

function validated({ kind, value, mistakes, place, guarded }: Source): LoadedSpec {
  let problems: readonly SchemaProblem[] = [];
  try {
    const model = isCli(value) ? modelOf(value) : createModel(value, { builtinCommands: false });
    if (mistakes.length === 0) return { kind, model, place, guarded };
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    problems = error.problems;
  }
  // The keys of a newer version are no mistakes, so that is all there is to say.
  const tooNew = problems.find(({ message }) => message.includes("needs a newer argloom"));
  const remarks = (tooNew ? [tooNew] : problems.slice(0, MAX_MISTAKES)).map((problem) =>
    mistake("schema", withAdvice(problem, kind === "data"), { path: problem.path }),
  );
  throw new SpecFailure(place([...mistakes, ...remarks]));
}
