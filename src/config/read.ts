import type { ConfigRequest, SettingsFile } from "../schema/settings-types.js";
import { expandHome, findFiles } from "./search.js";

/**
 * Finds and reads JSON, YAML and TOML settings files; give it as `config.read`. It runs nothing in them.
 * It rejects a file that cannot be read with one line, which holds none of the file's values.
 */
export async function readConfig({ files, file, env }: ConfigRequest): Promise<SettingsFile[]> {
  const settings: SettingsFile[] = [];
  for (const path of file === undefined ? findFiles(files, env) : [expandHome(file, env)]) {
    // Most runs find no file. The readers must also share one copy of the tree's classes with their caller.
    const { readSettingsFile } = await import("./settings-file.js");
    settings.push(await readSettingsFile(path));
  }
  return settings;
}
