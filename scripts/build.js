// Builds dist/: JavaScript through esbuild, declarations through tsc. Each subpath comes in three forms:
//
//   dist/NAME.js          for `import`: one file, with what it loads on demand in dist/chunks/
//   dist/require/NAME.js  for `require`: the same as CommonJS
//   dist/module/NAME.js   for bundlers: it shares all its code with the chunks, so a bundle holds nothing twice
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { compileLater } from "./compile-later.js";
import { rawText } from "./raw-text.js";

const root = fileURLToPath(new URL("..", import.meta.url));

/** Each file at the top of src/ is one of the package's subpaths. */
const subpaths = readdirSync(join(root, "src")).flatMap((file) => /^(\w+)\.ts$/.exec(file)?.[1] ?? []);

/** `import text from "./file?raw"` inlines the file, so the library reads none of its own at run time. */
const inlineRawFiles = {
  name: "raw",
  setup(bundler) {
    bundler.onLoad({ filter: /(?:)/ }, ({ path, suffix }) =>
      suffix === "?raw" ? { contents: rawText(path), loader: "text" } : undefined,
    );
  },
};

/** The source of each chunk that a subpath loads on demand, by the chunk's name. */
const onDemand = new Map();
const deferOnDemandImports = {
  name: "defer",
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
      if (kind !== "dynamic-import") return undefined;
      const source = join(resolveDir, path).replace(/\.js$/, "");
      const chunk = `chunks/${relative(join(root, "src"), source).replace(/[\\/]/g, "-")}`;
      onDemand.set(chunk, `${source}.ts`);
      return { path: `./${chunk}.js`, external: true };
    });
  },
};

/** yargs-parser has no CommonJS form, so ours holds a copy. */
const inlineYargsParser = {
  name: "yargs-parser",
  setup(bundler) {
    bundler.onResolve({ filter: /^yargs-parser\b/ }, ({ path }) => ({
      path: fileURLToPath(import.meta.resolve(path)),
    }));
  },
};

const COMMON = { absWorkingDir: root, platform: "node", target: "node20.19", logLevel: "warning" };
const BUNDLE = { ...COMMON, bundle: true, packages: "external" };
/** Jest has no `import()`. */
const COMMONJS = { format: "cjs", supported: { "dynamic-import": false } };
/**
 * Node reads the short form sooner. It prints the line of an uncaught error and the names on its stack, so lines
 * stay short and names stay.
 */
const SHORT = { minifyWhitespace: true, minifySyntax: true, lineLimit: 100 };

rmSync(join(root, "dist"), { recursive: true, force: true });

// A run loads one file, as Node spends half a millisecond on each.
const entryPoints = subpaths.map((name) => `src/${name}.ts`);
const plugins = [inlineRawFiles, deferOnDemandImports, compileLater({ ...BUNDLE, ...SHORT })];
await Promise.all([
  build({ ...BUNDLE, ...SHORT, format: "esm", entryPoints, outdir: "dist", sourcemap: true, plugins }),
  build({
    ...BUNDLE,
    ...SHORT,
    ...COMMONJS,
    entryPoints,
    outdir: "dist/require",
    plugins: [...plugins, inlineYargsParser],
  }),
  // The command is one CommonJS file, which spares it Node's loader of ES modules. Its parts run on demand.
  build({
    ...BUNDLE,
    ...SHORT,
    ...COMMONJS,
    entryPoints: ["src/cli/main.ts"],
    outfile: "dist/cli.cjs",
    plugins: [inlineRawFiles, inlineYargsParser],
  }),
]);

await build({
  ...BUNDLE,
  format: "esm",
  entryPoints: {
    ...Object.fromEntries(subpaths.map((name) => [`module/${name}`, `src/${name}.ts`])),
    ...Object.fromEntries(onDemand),
  },
  outdir: "dist",
  splitting: true,
  chunkNames: "chunks/[name]-[hash]",
  plugins: [inlineRawFiles],
});
// esbuild splits only ES modules, so the chunks are converted one by one.
await build({ ...COMMON, ...COMMONJS, entryPoints: ["dist/chunks/*.js"], outdir: "dist/require/chunks" });

execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], {
  cwd: root,
  stdio: "inherit",
});
// TypeScript lets CommonJS use only types that are marked as such.
cpSync(join(root, "dist/types"), join(root, "dist/require"), { recursive: true });
writeFileSync(join(root, "dist/require/package.json"), '{ "type": "commonjs" }\n');

cpSync(join(root, "node_modules/yargs-parser/LICENSE.txt"), join(root, "dist/yargs-parser-LICENSE.txt"));
