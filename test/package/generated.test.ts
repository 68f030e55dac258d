// If one of these fails, run `npm run generate`.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { argloom, ROOT } from "../support/command.js";

test.each([
  ["bash", "argloom.bash"],
  ["zsh", "_argloom"],
  ["fish", "argloom.fish"],
])("the %s script in completions/ is up to date", (shell, file) => {
  const isFresh =
    readFileSync(join(ROOT, "completions", file), "utf8") ===
    argloom(["completion", shell, "--static"]).stdout;
  expect(isFresh, "run `npm run generate`").toBe(true);
});

test.each([
  ["man", "--out", "man"],
  ["markdown", "--inject", "docs/reference.md"],
])("argloom %s %s %s --check passes", (...args) => {
  const { status, stderr } = argloom([...args, "--check"], { cwd: ROOT });
  expect(status, `run \`npm run generate\`\n${stderr}`).toBe(0);
});

test("package.json names every man page", () => {
  expect(manifest.man).toEqual(readdirSync(join(ROOT, "man")).map((page) => `man/${page}`));
});
