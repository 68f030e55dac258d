// Builds dist/: JavaScript through esbuild, declarations through tsc.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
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

rmSync(join(root, "dist"), { recursive: true, force: true });
await build({
  absWorkingDir: root,
  entryPoints: [...publicEntries, { in: "src/cli/main.ts", out: "cli" }],
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  packages: "external",
  plugins: [inlineRawFiles],
  logLevel: "warning",
});
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], {
  cwd: root,
  stdio: "inherit",
});

// `require` gets the very same modules, but TypeScript lets CommonJS use only types that are marked as such.
cpSync(join(root, "dist/types"), join(root, "dist/require"), { recursive: true });
writeFileSync(join(root, "dist/require/package.json"), '{ "type": "commonjs" }\n');
for (const { out } of publicEntries) {
  writeFileSync(join(root, `dist/require/${out}.js`), `module.exports = require("../${out}.js");\n`);
}
