// What the tests of the installed package share. The samples are those of docs/shipping.md.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { exec, ROOT, scratch } from "../support/command.js";
import { openTerminal } from "../support/terminal.js";

/** Each name that imports code. */
export const SUBPATHS = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith(".json"))
  .map((path) => `argloom${path.slice(1)}`);

/** A page's code blocks in one language. */
export function samples(language, page = "docs/shipping.md") {
  const text = readFileSync(join(ROOT, page), "utf8");
  return [...text.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "gm"))].map(([, code]) => code);
}

/** An author's folder, with the `greet` program in cli.ts. */
export function createProject(files = {}) {
  return scratch({ "package.json": "{}", "cli.ts": samples("ts")[0], ...files });
}

/** Returns what a command prints, and fails if it does. It gets the machine's settings, which npm needs. */
export function succeed(cwd, program, ...args) {
  const { status, stdout, stderr } = exec(program, args, { cwd, env: process.env, timeout: 300_000 });
  expect(status, `${program} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** Runs `npm pack`, and returns the tarball's path. */
export function pack(cwd, ...args) {
  return join(
    cwd,
    succeed(cwd, "npm", "pack", "--silent", ...args)
      .trim()
      .split("\n")
      .at(-1),
  );
}

/** The main job, on the project's cli.ts. */
export function expectWorkingCommand(project, ...command) {
  const output = (...args) => succeed(project, ...command, ...args);
  expect(output("complete", "--spec", "cli.ts", "--", "--lang", "f")).toMatch(/^french\n/);
  expect(output("man", "--spec", "cli.ts")).toContain("Whom to greet");
  expect(output("markdown", "--spec", "cli.ts")).toContain("Whom to greet");
}

/** A built `greet` runs, and Tab works from its tables and through its function. */
export async function expectWorkingGreet(path, shell) {
  const terminal = await openTerminal(shell, {
    programs: { greet: path },
    rc: exec(path, ["completion", shell]).stdout,
  });
  expect(await terminal.run("greet --lang french world")).toBe("Bonjour world");
  expect(await terminal.lineAfterTab("greet --lang f")).toBe("greet --lang french @@");
  expect(await terminal.lineAfterTab("greet wo")).toBe("greet world @@");
}
