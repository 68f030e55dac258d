/** Reading and replacing files so that a failure never leaves half of one. */
import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { printable } from "../text/printable.js";
import { errorCode, Failure, systemFailure } from "./failure.js";

/** Reads a file that may be replaced. A pipe would keep us waiting, and a link to /dev/null must keep its target. */
export function readIfPresent(path: string, refusal = `${path} is not a regular file`): Buffer | undefined {
  if (fs.existsSync(path) && !fs.statSync(path).isFile()) throw new Failure(printable(refusal));
  try {
    return fs.readFileSync(path);
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    throw systemFailure(`read ${path}`, error);
  }
}

/**
 * Writes beside the file, then renames. It makes the folder, writes through a link, and keeps the mode and owner.
 * A new file or folder gets no permission beyond `widest`, whatever the umask.
 */
export function writeAtomically(path: string, content: string | Uint8Array, widest = 0o777): void {
  let temporary: string | undefined;
  try {
    const target = followLinks(path);
    const old = fs.statSync(target, { throwIfNoEntry: false });
    // A rename would get round a file's being read-only.
    if (old !== undefined) fs.accessSync(target, fs.constants.W_OK);
    makeFolder(dirname(target), widest);
    const name = join(dirname(target), `.argloom-${randomUUID()}.tmp`);
    const descriptor = fs.openSync(name, "wx", old === undefined ? 0o666 & widest : 0o600);
    temporary = name;
    try {
      fs.writeFileSync(descriptor, content);
      if (old !== undefined && process.getuid?.() === 0) fs.fchownSync(descriptor, old.uid, old.gid);
      if (old !== undefined) fs.fchmodSync(descriptor, old.mode);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    if (temporary !== undefined) fs.rmSync(temporary, { force: true });
    throw systemFailure(`write ${path}`, error);
  }
}

/** A recursive `mkdir` reports a full or read-only disk as ENOENT, so a plain one is asked for the real cause. */
function makeFolder(path: string, mode: number): void {
  try {
    fs.mkdirSync(path, { recursive: true, mode });
  } catch (error) {
    if (errorCode(error) !== "ENOENT" || dirname(path) === path) throw error;
    makeFolder(dirname(path), mode);
    fs.mkdirSync(path, mode);
  }
}

/** Like `realpath`, but the file at the end need not exist yet. */
function followLinks(path: string): string {
  try {
    return fs.realpathSync(path);
  } catch (error) {
    if (errorCode(error) !== "ENOENT") throw error;
    if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
    return followLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
  }
}
