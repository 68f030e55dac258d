/** Shows a man page that need not be installed. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { commandPage, commandPageAsText } from "../../docs/man/pages.js";
import type { Page } from "../../docs/manual.js";
import type { Command, Model } from "../../model/model.js";
import type { Host } from "../../system/host.js";
import { manDate } from "../../system/man-date.js";
import { styleFor } from "../../system/terminal.js";
import { findMan } from "./program.js";

/** Through `man`, or as text where that is missing or fails. */
export function showPage(model: Model, command: Command, host: Host): void {
  if (showThroughMan(commandPage(model, command, manDate(model.schema, host.env)), host)) return;
  host.stdout.write(commandPageAsText(model, command, styleFor(host.env, host.stdout)));
}

/** Says whether it did. Every `man` reads a file that is given by its path, and only some read standard input. */
function showThroughMan({ file, text }: Page, { env, stdout }: Host): boolean {
  const man = findMan(env);
  const folder = man && temporaryFolder();
  if (man === undefined || folder === undefined) return false;
  // Ctrl-C is the pager's to handle. It must not end this process, which still has the file to remove.
  const ignore = (): void => {};
  process.on("SIGINT", ignore);
  try {
    const path = resolve(folder, file);
    writeFileSync(path, text);
    const isPaged = stdout === process.stdout && stdout.isTTY === true;
    const { status, signal, output } = spawnSync(man, [path], {
      env,
      encoding: "utf8",
      maxBuffer: Infinity,
      stdio: isPaged ? "inherit" : ["ignore", "pipe", "ignore"],
    });
    if (isPaged) return status === 0 || signal !== null;
    if (status === 0) stdout.write(output[1] ?? "");
    return status === 0;
  } catch {
    // The disk is full, and the text needs none.
    return false;
  } finally {
    rmSync(folder, { recursive: true, force: true });
    process.off("SIGINT", ignore);
  }
}

function temporaryFolder(): string | undefined {
  try {
    return mkdtempSync(join(tmpdir(), "argloom-man-"));
  } catch {
    return undefined;
  }
}
