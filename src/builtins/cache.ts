/** Keeps the table cache on the disk. Shells run what is in it, so it is private, and no file is ever half written. */
import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import type { TableShell } from "../model/builtins.js";
import type { Model } from "../model/model.js";
import { type CachedCopy, cachedCopy, cacheIndex, type Origin } from "../shells/cache.js";
import { isPerDirectory } from "../shells/script.js";
import { errorCode } from "../system/failure.js";

/** For one program in one shell. The copy that was last refreshed always stays. */
const MOST_COPIES = 32;
const MOST_BYTES = 16_000_000;
/** No write takes this long, so its writer was killed. */
const ABANDONED_MS = 600_000;

/** Empty files, by name, and the times that the shell compares with the origin's. */
type Stamps = Readonly<Record<"before" | "after" | "folders", number>>;

/** Brings the tables of `file` in `cache` up to date. Returns the loader's reply, unless that cannot be done. */
export function refreshCache(
  model: Model,
  shell: TableShell,
  file: string,
  cache: string,
): string | undefined {
  const isCache =
    isAbsolute(cache) && basename(cache) === shell && basename(dirname(dirname(cache))) === "argloom";
  // Windows has no owners to check.
  if (!isCache || process.geteuid === undefined) return undefined;
  try {
    const origin = originOf(file, isPerDirectory(model));
    const copy = cachedCopy(model, shell, origin);
    if (!makePrivate(cache)) return undefined;
    store(join(cache, copy.id), copy, stampsOf(origin));
    const checks = evict(cache, copy).flatMap((folder) => readOwn(join(folder, "check")) ?? []);
    put(join(cache, "index"), cacheIndex(checks));
    return copy.reply;
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    return undefined;
  }
}

function originOf(path: string, perDirectory: boolean): Origin {
  const file = fs.realpathSync(path);
  const { mtimeMs, ctimeMs } = fs.statSync(file);
  // An installer that gives files a time of its own choosing may give the next version the same.
  const backdated = ctimeMs - mtimeMs > 60_000;
  return {
    file,
    changed: mtimeMs,
    folder: backdated ? dirname(file) : undefined,
    directory: perDirectory ? process.cwd() : undefined,
  };
}

/** A shell can only ask which of two files is newer, and Node cannot set a time exactly, so each has a margin. */
function stampsOf({ changed, folder, directory }: Origin): Stamps {
  const times = [folder, directory].flatMap((path) => (path === undefined ? [] : fs.statSync(path).mtimeMs));
  return { before: Math.max(changed - 1, 0), after: changed + 1, folders: Math.max(0, ...times) + 1 };
}

/** Makes the cache's folders. Under sudo, the home folder may be that of another user, who must keep theirs. */
function makePrivate(cache: string): boolean {
  const root = dirname(dirname(cache));
  let above = dirname(root);
  while (!fs.existsSync(above)) above = dirname(above);
  const stats = fs.statSync(above);
  const isSticky = (stats.mode & 0o1000) !== 0;
  if (!isOwn(stats) && !isSticky) return false;
  return [root, dirname(cache), cache].every((folder) => {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    const made = fs.statSync(folder);
    if (isOwn(made) && made.mode & 0o077) fs.chmodSync(folder, made.mode & 0o700);
    return isOwn(made);
  });
}

/** A file that another shell reads meanwhile is the old one or the new. Until `main` is there, no other is read. */
function store(folder: string, { files }: CachedCopy, stamps: Stamps): void {
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  for (const [name, time] of Object.entries(stamps)) put(join(folder, name), "", time);
  for (const [name, text] of files) if (readOwn(join(folder, name)) !== text) put(join(folder, name), text);
}

/** Removes what this copy replaces, and the copies that were refreshed longest ago. Returns the rest, newest first. */
function evict(cache: string, { key, id }: CachedCopy): string[] {
  const others = fs
    .readdirSync(cache)
    .filter((name) => name !== id && name !== "index")
    .map((name) => ({ name, time: statIfPresent(join(cache, name))?.mtimeMs ?? 0 }))
    .sort((a, b) => b.time - a.time);
  const kept = [join(cache, id)];
  let bytes = sizeOf(join(cache, id));
  for (const { name, time } of others) {
    const path = join(cache, name);
    if (name.endsWith(".tmp")) {
      if (Date.now() - time > ABANDONED_MS) fs.rmSync(path, { force: true });
    } else if (/^\d+_\d+$/.test(name)) {
      const size = sizeOf(path);
      if (name.startsWith(`${key}_`) || kept.length === MOST_COPIES || bytes + size > MOST_BYTES) {
        fs.rmSync(path, { recursive: true, force: true });
      } else {
        kept.push(path);
        bytes += size;
      }
    }
  }
  return kept;
}

function sizeOf(folder: string): number {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  return names.reduce((sum, name) => sum + (statIfPresent(join(folder, name))?.size ?? 0), 0);
}

/** Unlike `writeAtomically`, it keeps nothing of the old file: not its owner, its mode, or its being a link. */
function put(path: string, text: string, time?: number): void {
  const temporary = join(dirname(path), `${randomUUID()}.tmp`);
  try {
    fs.writeFileSync(temporary, text, { mode: 0o600, flag: "wx" });
    if (time !== undefined) fs.utimesSync(temporary, time / 1000, time / 1000);
    fs.renameSync(temporary, path);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

function readOwn(path: string): string | undefined {
  const stats = statIfPresent(path);
  return stats?.isFile() && isOwn(stats) && !(stats.mode & 0o077) ? fs.readFileSync(path, "utf8") : undefined;
}

function statIfPresent(path: string): fs.Stats | undefined {
  return fs.lstatSync(path, { throwIfNoEntry: false });
}

function isOwn({ uid }: fs.Stats): boolean {
  return uid === process.geteuid?.();
}
