// An esbuild plugin that keeps help, messages and settings out of what a good line compiles.
//
// `parse` is synchronous, so it cannot wait for an `import()`, and a file that is required by its path would be
// lost when an author bundles the program. So each such module stays in the one file, as a string: V8 passes over a
// string four times as fast as over code, and compiles it when one of its functions is first called.
import { join } from "node:path";
import { build } from "esbuild";

/** These export only functions, and keep no state. Each gets its own copy of all that it imports. */
const MODULES = ["docs/help", "parse/messages", "parse/strays", "parse/from-settings"];

/** `--disallow-code-generation-from-strings` stops `Function`, but not `vm`. */
const COMPILER = `
export function compile(code) {
  try {
    return Function(code)();
  } catch (error) {
    if (!(error instanceof EvalError)) throw error;
    return process.getBuiltinModule("node:vm").compileFunction(code)();
  }
}`;

/** `settings` are the build's own, so that the strings hold the same kind of code as the rest. */
export function compileLater(settings) {
  const paths = new Map(MODULES.map((name) => [join(settings.absWorkingDir, "src", `${name}.ts`), name]));
  return {
    name: "compile-later",
    setup(bundler) {
      bundler.onResolve({ filter: /^argloom:compile$/ }, () => ({ path: "compile", namespace: "later" }));
      bundler.onLoad({ filter: /^compile$/, namespace: "later" }, () => ({ contents: COMPILER }));
      bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
        if (!paths.has(path)) return undefined;
        const bundled = (more) => build({ ...settings, ...more, entryPoints: [path], write: false });
        const { metafile } = await bundled({ format: "esm", metafile: true });
        const { outputFiles } = await bundled({ format: "iife", globalName: "own", minifyIdentifiers: true });
        const code = `"use strict";${outputFiles[0].text}return own;\n//# sourceURL=argloom/${paths.get(path)}.js`;
        const standIns = Object.values(metafile.outputs)[0].exports.map(
          (name) => `export const ${name} = (...parts) => loaded().${name}(...parts);`,
        );
        const loader = `let own; const loaded = () => (own ??= compile(${JSON.stringify(code)}));`;
        return { contents: ['import { compile } from "argloom:compile";', loader, ...standIns].join("\n") };
      });
    },
  };
}
