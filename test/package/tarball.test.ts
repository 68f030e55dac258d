// The package as `npm pack` makes it, installed in an empty folder. This needs no network; the slow tests do.
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { exec, ROOT, scratch } from "../support/command.js";
import { lacks } from "../support/tools.js";
import {
  createProject,
  expectWorkingCommand,
  expectWorkingGreet,
  pack,
  SUBPATHS,
  succeed,
} from "./project.js";

const project = createProject();
const installed = join(project, "node_modules/argloom");
let tarball = "";

/** Packing builds, which must not empty dist/ under the other tests. */
function unbuiltCopy() {
  const copy = scratch();
  const left = [".git", "node_modules", "dist", "build", "scripts/binary"].map((name) => join(ROOT, name));
  cpSync(ROOT, copy, { recursive: true, filter: (path) => !left.includes(path) });
  symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"));
  return copy;
}

/** The text of each of the installed package's modules, with the strings that the build folded made whole. */
function builtFiles() {
  return readdirSync(join(installed, "dist"), { recursive: true })
    .filter((file) => /\.c?js$/.test(file))
    .map((file) => readFileSync(join(installed, "dist", file), "utf8").replaceAll("\\\n", ""));
}

beforeAll(() => {
  tarball = pack(unbuiltCopy());
  for (const name of Object.keys(manifest.dependencies)) {
    cpSync(join(ROOT, "node_modules", name), join(project, "node_modules", name), { recursive: true });
  }
  succeed(project, "npm", "install", "--offline", "--no-audit", tarball);
}, 180_000);

test("its command does the main job on a TypeScript spec", () => {
  expectWorkingCommand(project, join(project, "node_modules/.bin/argloom"));
});

test("it carries its manual, man pages, completions and JSON Schema, and no sources", () => {
  expect(readdirSync(join(installed, "docs"))).toEqual(readdirSync(join(ROOT, "docs")));
  expect(readdirSync(join(installed, "man"))).toEqual(readdirSync(join(ROOT, "man")));
  expect(readdirSync(join(installed, "completions"))).toEqual(readdirSync(join(ROOT, "completions")));
  expect(succeed(project, "node", "-p", 'require("argloom/spec.schema.json").$schema')).toContain(
    "json-schema",
  );
  expect(readdirSync(installed)).toContain("LICENSE");
  expect(readdirSync(installed)).not.toContain("src");
});

test("it imports each package that it depends on, and no other", () => {
  const imported = builtFiles().flatMap((code) => [
    ...code.matchAll(/(?:^import [^"]*|^\} from |\b(?:import|require)\()"((?:@[\w-]+\/)?[\w-]+)["/]/gm),
  ]);
  expect(new Set(imported.map(([, name]) => name))).toEqual(new Set(Object.keys(manifest.dependencies)));
});

/** Jest and Node 22.11 cannot require an ES module either. */
const commonJs = (script) => succeed(project, "node", "--no-experimental-require-module", "-e", script);

test.each(SUBPATHS)("import and require give the same names of %s", (subpath) => {
  const [imported, required] = commonJs(`
    import("${subpath}").then((imported) => {
      for (const form of [imported, require("${subpath}")]) console.log(Object.keys(form).sort().join());
    });`).split("\n");
  expect(imported).not.toBe("");
  expect(required).toBe(imported);
});

test("each package that is required has a CommonJS form", () => {
  const calls = builtFiles().flatMap((code) => code.match(/\brequire\("[^."]+"\)/g) ?? []);
  expect(calls).toContain('require("yaml")');
  commonJs([...new Set(calls)].join(";"));
});

test("a program made by one form runs in the other, with what loads on demand", () => {
  const output = commonJs(`
    import("argloom").then(async (imported) => {
      const required = require("argloom");
      const schema = { name: "tool", args: [{ name: "who", complete: () => ["world"] }] };
      for (const [one, other] of [[imported, required], [required, imported]]) {
        await one.run(other.defineCli(schema), { argv: ["complete", "--", "w"] });
        try { other.defineCli({}); } catch (error) { console.log(error instanceof one.SchemaError); }
      }
    });`);
  expect(output).toBe("world\n:4\ntrue\n".repeat(2));
});

test.each([
  ["mjs", 'import { defineCli } from "argloom";'],
  ["cjs", 'const { defineCli } = require("argloom");'],
])("an uncaught SchemaError in a .%s file fits on a screen, under its name", (extension, line) => {
  const options = "{ a: { typ: 1 }, b: { short: '--' }, c: { min: 'x' } }";
  writeFileSync(
    join(project, `wrong.${extension}`),
    `${line}\ndefineCli({ name: "tool", options: ${options} });`,
  );
  const { stderr } = exec("node", [`wrong.${extension}`], { cwd: project });
  expect(stderr).toMatch(/^SchemaError: 3 mistakes/m);
  expect(stderr).toMatch(/^ +at (\w+\.)?defineCli /m);
  expect(stderr.split("\n").length).toBeLessThanOrEqual(25);
  expect(stderr.length).toBeLessThan(25 * 80);
});

test("publint and attw find nothing", () => {
  expect(succeed(ROOT, "node_modules/.bin/publint", "run", "--strict", tarball)).toContain("All good");
  expect(succeed(ROOT, "node_modules/.bin/attw", "--no-definitely-typed", tarball)).toContain(
    "No problems found",
  );
});

describe.each([
  ["cjs", "greet.cjs", "bash"],
  ["esm", "greet.mjs", "zsh"],
])("bundled by esbuild as %s", (format, name, shell) => {
  /** The bundle lands where there is no node_modules. */
  function bundle(entry) {
    const outfile = join(scratch(), name);
    const options = { bundle: true, platform: "node", format, outfile };
    expect(buildSync({ entryPoints: [join(project, entry)], ...options }).warnings).toEqual([]);
    return outfile;
  }

  test.skipIf(lacks(shell))(`a program runs, and completes in ${shell}`, async () => {
    await expectWorkingGreet(bundle("cli.ts"), shell);
  });

  test("the bundle holds the parser once", () => {
    expect(readFileSync(bundle("cli.ts"), "utf8").match(/mistakes in the schema/g)).toHaveLength(1);
  });

  test("every subpath loads", () => {
    const lines = SUBPATHS.map(
      (path, n) =>
        `import * as m${n} from "${path}"; console.log(typeof m${n}, Object.keys(m${n}).length > 0);`,
    );
    writeFileSync(join(project, "all.mjs"), lines.join("\n"));
    expect(succeed(project, "node", bundle("all.mjs"))).toBe("object true\n".repeat(SUBPATHS.length));
  });
});
