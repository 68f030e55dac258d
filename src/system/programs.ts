/** Lists the programs on `PATH`. */
import { accessSync, constants, readdirSync, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import type { Environment } from "../schema/results.js";

/** The path of each program whose name starts so, by name. The first on `PATH` wins. */
export function findPrograms(start: string, env: Environment): Map<string, string> {
  const found = new Map<string, string>();
  for (const folder of (env.PATH ?? env.Path ?? "").split(delimiter).filter(Boolean)) {
    for (const file of filesIn(folder)) {
      const name = file.startsWith(start) ? commandName(file) : undefined;
      if (name === undefined || found.has(name)) continue;
      const path = resolve(folder, file);
      if (isExecutable(path)) found.set(name, path);
    }
  }
  return found;
}

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** On Windows, only these start without a shell, which would read the words again. */
function commandName(file: string): string | undefined {
  return process.platform === "win32" ? /^(.*)\.(?:exe|com)$/i.exec(file)?.[1] : file;
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
