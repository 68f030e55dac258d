/** Finds the settings files that exist, among those that a schema lists. */
import { type BigIntStats, lstatSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";
import type { Environment } from "../schema/results.js";

const CONFIG_HOME = "$XDG_CONFIG_HOME/";
const WRITABLE_BY_ALL = 0o002n;

/** In the order of `names`, and for each name the nearest first. A file that is found twice counts once. */
export function findFiles(names: readonly string[], env: Environment): string[] {
  const folders = ownFolders(env);
  const found = new Map<string, string>();
  for (const path of names.flatMap((name) => placesOf(name, folders, env))) {
    const stats = statsOf(path);
    // A pipe of that name would never end.
    if (!stats?.isFile()) continue;
    const identity = stats.ino === 0n ? path : `${stats.dev}:${stats.ino}`;
    if (!found.has(identity)) found.set(identity, path);
  }
  return [...found.values()];
}

/** No shell expands the `~` of `--config=~/a.json`. */
export function expandHome(path: string, env: Environment): string {
  return path.startsWith("~/") ? join(homeOf(env), path.slice(2)) : path;
}

function placesOf(name: string, folders: readonly string[], env: Environment): string[] {
  if (name.startsWith(CONFIG_HOME)) {
    // The XDG specification says to ignore a relative path.
    const { XDG_CONFIG_HOME: given = "" } = env;
    return [join(isAbsolute(given) ? given : join(homeOf(env), ".config"), name.slice(CONFIG_HOME.length))];
  }
  if (name.startsWith("~/") || isAbsolute(name)) return [expandHome(name, env)];
  return (name.startsWith("./") ? folders.slice(0, 1) : folders).flatMap((folder) => {
    const path = join(folder, name);
    return mayBePlanted(path, folder) ? [] : path;
  });
}

function homeOf(env: Environment): string {
  return env.HOME || env.USERPROFILE || homedir();
}

/** From the current folder upward. Whoever owns a folder could put settings in it for others to run with. */
function ownFolders(env: Environment): string[] {
  const folders: string[] = [];
  for (let folder = currentFolder(); folder !== undefined && isOwn(statsOf(folder)); ) {
    folders.push(folder);
    // Windows tells no owners, so there the search ends at the home folder.
    const isLast = folder === dirname(folder) || (process.geteuid === undefined && folder === homeOf(env));
    folder = isLast ? undefined : dirname(folder);
  }
  return folders;
}

/** It may have been deleted. */
function currentFolder(): string | undefined {
  try {
    return process.cwd();
  } catch {
    return undefined;
  }
}

/** root owns `/tmp`, and anyone can write to it. */
function mayBePlanted(path: string, folder: string): boolean {
  if (((statsOf(folder)?.mode ?? 0n) & WRITABLE_BY_ALL) === 0n) return false;
  return !isOwn(statsOf(path, lstatSync));
}

function isOwn(stats: BigIntStats | undefined): boolean {
  return stats !== undefined && (process.geteuid === undefined || stats.uid === BigInt(process.geteuid()));
}

/** A path that cannot be looked at, as under another user's home, holds no settings. */
function statsOf(path: string, stat = statSync): BigIntStats | undefined {
  try {
    return stat(path, { bigint: true, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
