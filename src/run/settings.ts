/** Has a program's settings read, if its line needs them. */
import type { Model } from "../model/model.js";
import { failure, type Outcome, settingsRequest } from "../parse/interpret.js";
import type { PluginsOf } from "../parse/scanner.js";
import { SchemaError } from "../schema/problems.js";
import type { Environment } from "../schema/results.js";
import type { ConfigReader, Settings } from "../schema/settings-types.js";

/** A file that cannot be read is an error on the line. */
export async function loadSettings(
  model: Model,
  argv: readonly string[],
  env: Environment,
  read: ConfigReader | undefined,
  pluginsOf?: PluginsOf,
): Promise<{ readonly settings?: Settings; readonly unreadable?: Outcome }> {
  const wanted = settingsRequest(model, argv, env, pluginsOf);
  if (wanted === undefined) return {};
  if (read === undefined) {
    const message =
      "missing key 'read'; set it to readConfig from 'argloom/config', or to a reader of your own";
    throw new SchemaError([{ code: "missing-key", path: ["config"], message }]);
  }
  try {
    return { settings: await read(wanted.request) };
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    return { unreadable: failure(wanted.command, [{ kind: "unreadableSettings", reason }]) };
  }
}
