import { existsSync } from "node:fs";
import { delimiter, resolve } from "node:path";

const bashCompletions = ["/usr", "/usr/local", "/opt/homebrew"].map(
  (prefix) => `${prefix}/share/bash-completion/bash_completion`,
);
export const BASH_COMPLETION = bashCompletions.find(existsSync) ?? bashCompletions[0];

/** `tool` is a name on PATH, or an absolute path. */
export function findTool(tool) {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => resolve(folder, tool))
    .find(existsSync);
}

/** For `describe.skipIf`. It names what is missing; under CI a missing tool is an error, not a skip. */
export function lacks(...tools) {
  const missing = tools.filter((tool) => findTool(tool) === undefined);
  return unmet(
    missing.length === 0,
    `not installed: ${missing.join(", ")} (scripts/check installs what the tests need)`,
  );
}

/** For `skipIf`, where a test needs something other than a tool. Under CI it is an error, not a skip. */
export function unmet(condition, reason) {
  if (condition) return false;
  if (process.env.CI === "true") throw new Error(reason);
  process.stderr.write(`Skipping tests; ${reason}\n`);
  return true;
}
