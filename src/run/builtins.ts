/** Answers the built-in commands and the reserved calls. A plain run never loads this. */
import type { Model } from "../schema/model.js";
import type { Parsed } from "../schema/results.js";
import type { Host } from "./host.js";

export async function answerReservedCall(
  _model: Model,
  _argv: readonly string[],
  _host: Host,
): Promise<number> {
  return 1;
}

export async function answerBuiltin(_model: Model, _result: Parsed, _host: Host): Promise<number> {
  return 1;
}
