// Runs the built command, or the binary that ARGLOOM names.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const ARGLOOM = process.env.ARGLOOM ?? join(ROOT, "bin/argloom.js");

/** The machine's settings must not reach a test. */
export const CLEAN_ENV = {
  PATH: process.env.PATH,
  LANG: process.platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8",
};

export function exec(program, args, { env = {}, ...options } = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    encoding: "utf8",
    env: { ...CLEAN_ENV, ...env },
    maxBuffer: 1 << 28,
    timeout: 50_000,
    ...options,
  });
  if (error && error.code !== "EPIPE") throw error;
  return { status, stdout, stderr };
}

export function argloom(args, options) {
  return exec(ARGLOOM, args, options);
}

const folders = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** A new folder that holds `files` (path to content), and goes when the test file ends. */
export function scratch(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "argloom-test-")));
  folders.push(folder);
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}
