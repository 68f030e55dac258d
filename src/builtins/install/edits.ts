/** Changes several files, or none. */
import * as fs from "node:fs";
import { dirname } from "node:path";
import { systemFailure } from "../../system/failure.js";
import { readIfPresent, writeAtomically } from "../../system/files.js";
import type { Host } from "../../system/host.js";
import { printable } from "../../text/printable.js";
import type { Original } from "./block.js";

export interface Edit {
  readonly file: Original;
  /** Undefined removes the file. */
  readonly content: Buffer | undefined;
}

export interface Step extends Edit {
  /** What goes before the path, in a dry run and after a real one. */
  readonly words: readonly [planned: string, done: string];
}

/** What is installed is code, and zsh refuses a folder that others can write to. */
const WIDEST_MODE = 0o755;

/** Makes the edits, unless it is a dry run, and prints a line for each. */
export function carryOut(steps: readonly Step[], dryRun: boolean, host: Host): void {
  steps.forEach(checkWritable);
  if (!dryRun) applyEdits(steps);
  for (const { file, words } of steps) say(`${dryRun ? `would ${words[0]}` : words[1]} ${file.path}`, host);
}

export function say(line: string, { stdout }: Host): void {
  stdout.write(`${printable(line)}\n`);
}

export function readOriginal(path: string): Original {
  return { path, content: readIfPresent(path, `cannot change ${path}: it is not a regular file`) };
}

/** Finds the commonest failure ahead of time, so that a dry run tells of it too. */
export function checkWritable({ file: { path, content: old }, content }: Edit): void {
  // To make or remove a file is to write to its folder.
  const written = old && content ? path : dirname(missingFolders(path)[0] ?? path);
  try {
    fs.accessSync(written, fs.constants.W_OK);
  } catch (error) {
    throw systemFailure(`${content ? "write" : "remove"} ${path}`, error);
  }
}

/** If one edit fails, those before it are undone. */
export function applyEdits(edits: readonly Edit[]): void {
  const undos: (() => void)[] = [];
  try {
    for (const { file, content } of edits) {
      const { path, content: old } = file;
      const mode = old && fs.statSync(path).mode;
      for (const folder of missingFolders(path)) undos.push(() => removeFolder(folder));
      put(path, content);
      undos.push(() => {
        put(old === undefined ? fs.realpathSync(path) : path, old);
        if (mode !== undefined) fs.chmodSync(path, mode);
      });
    }
  } catch (error) {
    for (const undo of undos.reverse()) undo();
    throw error;
  }
}

function put(path: string, content: Buffer | undefined): void {
  if (content !== undefined) {
    writeAtomically(path, content, WIDEST_MODE);
    return;
  }
  try {
    fs.unlinkSync(path);
  } catch (error) {
    throw systemFailure(`remove ${path}`, error);
  }
}

/** Outermost first. */
function missingFolders(path: string): string[] {
  const folder = dirname(path);
  return folder === path || fs.existsSync(folder) ? [] : [...missingFolders(folder), folder];
}

function removeFolder(path: string): void {
  try {
    fs.rmdirSync(path);
  } catch {
    // It was never made, or something else has put a file in it.
  }
}
