// Joins dist/ and its dependencies into the one CommonJS file that a Node executable can hold.
import { join } from "node:path";
import { build } from "esbuild";
import { ROOT } from "./project.js";

/** Returns the folders of the packages that went in. */
export async function bundle(outfile) {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    stdin: { contents: 'import { main } from "./dist/cli.js"; main();', resolveDir: ROOT },
    outfile,
    bundle: true,
    format: "cjs",
    platform: "node",
    // All that the package would run must run, whatever `sideEffects` says.
    ignoreAnnotations: true,
    define: { "import.meta.url": "__filename" },
    metafile: true,
    logLevel: "warning",
  });
  const folders = Object.keys(metafile.inputs).flatMap(
    (input) => input.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [],
  );
  return [...new Set(folders)].map((folder) => join(ROOT, folder));
}
