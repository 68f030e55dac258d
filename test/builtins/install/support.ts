import { lstatSync, readdirSync, readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { defineCli, run } from "../../../src/index.js";

export const BASH_SCRIPT = ".local/share/bash-completion/completions/ship";
export const ZSH_SCRIPT = ".local/share/zsh/site-functions/_ship";
export const FISH_SCRIPT = ".config/fish/completions/ship.fish";

/** Runs `NAME completion WORDS` in this process. With no PATH, it starts no shell. */
export async function completion(home, words, { name = "ship", env = {} } = {}) {
  const printed = { stdout: "", stderr: "" };
  const output = (key) => ({ write: (text) => (printed[key] += text) });
  const status = await run(defineCli({ name }), {
    argv: ["completion", ...words.split(" ")],
    env: { HOME: home, PATH: join(home, "bin"), ...env },
    stdout: output("stdout"),
    stderr: output("stderr"),
  });
  process.exitCode = undefined;
  return { status, ...printed };
}

export function read(home, path) {
  return readFileSync(join(home, path), "utf8");
}

/** Every file and link below `home`, with its mode and bytes. */
export function snapshot(home) {
  const entries = readdirSync(home, { recursive: true }).flatMap((path) => {
    const stats = lstatSync(join(home, path));
    if (stats.isDirectory()) return [];
    return [[path, stats.isSymbolicLink() ? readlinkSync(join(home, path)) : [stats.mode, read(home, path)]]];
  });
  return Object.fromEntries(entries);
}
