// Compiles and runs the samples in the README and docs/. blocks.ts says what counts as one.
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { exec, ROOT } from "../support/command.js";
import { compile, consumer } from "../support/consumer.js";
import { programsOf, sessionsOf } from "./blocks.js";

const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith(".md") && existsSync(join(ROOT, path)))
  .map((path) => {
    const text = readFileSync(join(ROOT, path), "utf8");
    return { path, programs: programsOf(text), sessions: sessionsOf(text) };
  })
  .filter(({ programs, sessions }) => programs.length + sessions.length > 0);

// Each page has a folder of its own, named as the page is.
const project = consumer(
  Object.fromEntries(
    pages.flatMap(({ path, programs }) => programs.map(({ name, code }) => [join(path, name), code])),
  ),
);
cpSync(join(ROOT, "examples"), join(project, "node_modules/examples"), { recursive: true });
writeFileSync(join(project, "node_modules/examples/package.json"), '{ "type": "module" }');

test("the TypeScript samples compile", () => {
  expect(pages.flatMap(({ programs }) => programs)).not.toEqual([]);
  expect(compile("typescript", project)).toBe("");
});

describe.each(pages)("$path", ({ path, programs, sessions }) => {
  const cwd = join(project, path);
  const options = { cwd, env: { HOME: cwd, PATH: `${dirname(process.execPath)}:${process.env.PATH}` } };
  const runnable = (name) => name.replace(/ts$/, "js");
  mkdirSync(cwd, { recursive: true });
  symlinkSync(join(project, "node_modules/examples"), join(cwd, "examples"));
  for (const { name, code } of programs) {
    if (name.endsWith("ts"))
      writeFileSync(join(cwd, runnable(name)), transformSync(code, { loader: "ts" }).code);
  }

  test.each(programs)("$name runs", ({ name, prints }) => {
    const { status, stdout, stderr } = exec(process.execPath, [runnable(name)], options);
    // It gets no arguments, which it may well refuse, but it must not crash.
    if (status !== 0) expect(stderr).toMatch(/^Usage: /m);
    if (prints.length > 0) expect(stdout.trimEnd()).toBe(prints.join("\n"));
  });

  test.each(sessions)("$command prints what the page shows", ({ command, prints }) => {
    expect(exec("sh", ["-c", `exec 2>&1; ${command}`], options).stdout.trimEnd()).toBe(prints);
  });
});
