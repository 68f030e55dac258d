// Builds dist/: JavaScript through esbuild, declarations through tsc.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));

/** `import text from "./file?raw"` inlines the file, so the library reads none of its own at run time. */
const inlineRawFiles = {
  name: "raw",
  setup(bundler) {
    // A file from a package is inlined too, though the package's code would stay outside.
    bundler.onResolve({ filter: /^[^.].*\?raw$/ }, ({ path }) => ({
      path: fileURLToPath(import.meta.resolve(path)),
    }));
    bundler.onLoad({ filter: /\.(bash|zsh|fish|sh|nu|elv|ps1)$|LICENSE$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8"),
      loader: "text",
    }));
  },
};

/** Each file at the top of src/ is one of the package's subpaths. */
const publicEntries = readdirSync(join(root, "src"))
  .filter((file) => /^\w+\.ts$/.test(file))
  .map((file) => ({ in: `src/${file}`, out: file.replace(".ts", "") }));

/** What authors' programs import on every run. Each is one file, as Node spends half a millisecond on a file. */
const HOT_ENTRIES = ["index", "config", "commander", "yargs", "cac", "citty"];

/** Leaves what a hot entry loads on demand out of it, to be built with the rest. */
const onDemandEntries = [];
const deferOnDemandImports = {
  name: "defer",
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
      if (kind !== "dynamic-import") return undefined;
      const source = join(resolveDir, path).replace(/\.js$/, ".ts");
      const out = `chunks/${basename(dirname(source))}-${basename(source, ".ts")}`;
      if (!onDemandEntries.some((entry) => entry.out === out)) onDemandEntries.push({ in: source, out });
      return { path: `./${out}.js`, external: true };
    });
  },
};

/** Does for the subpaths what Vite's `import.meta.glob` does under the tests. */
const listSubpaths = {
  name: "subpaths",
  setup(bundler) {
    bundler.onLoad({ filter: /module.evaluate\.ts$/ }, ({ path }) => {
      const loaders = publicEntries.map(({ out }) => `"../../${out}.ts": () => import("../../${out}.js")`);
      const contents = readFileSync(path, "utf8").replace(/import\.meta\.glob\(.*?\)/, `{${loaders}}`);
      return { contents, loader: "ts" };
    });
  },
};

const settings = {
  absWorkingDir: root,
  outdir: "dist",
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  packages: "external",
  logLevel: "warning",
};

rmSync(join(root, "dist"), { recursive: true, force: true });
await build({
  ...settings,
  entryPoints: publicEntries.filter(({ out }) => HOT_ENTRIES.includes(out)),
  // Node reads the short form a millisecond sooner. The map serves `--enable-source-maps` and debuggers.
  minify: true,
  sourcemap: true,
  plugins: [inlineRawFiles, deferOnDemandImports],
});
await build({
  ...settings,
  entryPoints: [
    ...publicEntries.filter(({ out }) => !HOT_ENTRIES.includes(out)),
    ...onDemandEntries,
    { in: "src/cli/main.ts", out: "cli" },
  ],
  splitting: true,
  chunkNames: "chunks/[name]-[hash]",
  plugins: [inlineRawFiles, listSubpaths],
});
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], {
  cwd: root,
  stdio: "inherit",
});

// The PowerShell script derives from cobra's, whose licence must go with it. TypeScript's file is that plain text.
cpSync(join(root, "node_modules/typescript/LICENSE"), join(root, "dist/Apache-2.0.txt"));

// `require` gets the very same modules, but TypeScript lets CommonJS use only types that are marked as such.
cpSync(join(root, "dist/types"), join(root, "dist/require"), { recursive: true });
writeFileSync(join(root, "dist/require/package.json"), '{ "type": "commonjs" }\n');
for (const { out } of publicEntries) {
  writeFileSync(join(root, `dist/require/${out}.js`), `module.exports = require("../${out}.js");\n`);
}
