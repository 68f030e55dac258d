/** `install` fills the table cache, and `uninstall` removes it. */
import { existsSync, rmSync } from "node:fs";
import { basename, dirname } from "node:path";
import { isTableShell } from "../../model/builtins.js";
import { cachePath } from "../../shells/cache.js";
import { PROTOCOL_VERSION } from "../../shells/protocol.js";
import { systemFailure } from "../../system/failure.js";
import { PROTOCOL_WORD } from "../reserved.js";
import type { Installation } from "./plan.js";

/** Asks as a loader would, since the `file` that Tab will find need not be the copy that is running. */
export function fillCache({ name, shell, account }: Installation, file: string): void {
  if (!isTableShell(shell)) return;
  const cache = account.join(account.cacheHome, cachePath(name, shell));
  account.outputOf(file, [PROTOCOL_WORD, PROTOCOL_VERSION, "tables", shell], {
    ARGLOOM_TAB_FILE: file,
    ARGLOOM_TAB_CACHE: cache,
  });
}

/** The shell's tables, or the program's whole folder, with its cached answers, if no other shell has tables there. */
export function findCache({ name, shell, account }: Installation): string | undefined {
  if (!isTableShell(shell)) return undefined;
  const tables = account.join(account.cacheHome, cachePath(name, shell));
  const isShared = account
    .list(dirname(tables))
    .some((path) => path !== tables && isTableShell(basename(path)));
  return [isShared ? tables : dirname(tables)].find(existsSync);
}

export function removeCache(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch (error) {
    throw systemFailure(`remove ${folder}`, error);
  }
}
