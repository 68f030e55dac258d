// What the scripts in this folder share.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";

export const ROOT = resolve(import.meta.dirname, "../..");
/** Where the results go: the script's argument, else build/. */
export const OUT = resolve(process.argv[2] ?? join(ROOT, "build"));
export const BINARY = process.platform === "win32" ? "argloom.exe" : "argloom";
export const LICENSES = "THIRD-PARTY-LICENSES";

export function manifestOf(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}
