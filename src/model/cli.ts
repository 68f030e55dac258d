/** A `Cli`: the public handle on a Model. */

import type { Cli, CliSchema } from "../schema/types.js";
import { createModel, type ModelSettings, modelOfValid } from "./command.js";
import type { Model } from "./model.js";

/** The `argloom` command reads programs that were made by their own copy of the library, so the key is shared. */
const SETTINGS = Symbol.for("argloom.cli");

const models = new WeakMap<Cli<unknown>, Model>();

export function createCli(schema: unknown, settings: ModelSettings, checks = true): Cli {
  const model = checks ? createModel(schema, settings) : modelOfValid(schema as CliSchema, settings);
  const cli = { schema: model.schema, [SETTINGS]: settings };
  models.set(cli, model);
  return cli;
}

export function isCli(value: unknown): value is Cli {
  return typeof value === "object" && value !== null && SETTINGS in value;
}

export function modelOf(cli: Cli<unknown>): Model {
  const known = models.get(cli);
  if (known !== undefined) return known;
  if (!isCli(cli)) throw new TypeError("expected a program made by defineCli");
  const model = createModel(cli.schema, Reflect.get(cli, SETTINGS));
  models.set(cli, model);
  return model;
}
