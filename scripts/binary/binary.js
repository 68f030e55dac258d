// Builds the stand-alone binary from dist/ and the Node that runs this script. It needs no network.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import pkg from "@yao-pkg/pkg/lib-es5/sea.js";
import { bundle } from "./bundle.js";
import { licenses } from "./licenses.js";
import { BINARY, LICENSES, OUT } from "./project.js";

const PROOF_SPEC = `import { defineCli } from "argloom";
export default defineCli({ name: "tool" as string, options: { proof: {} } });`;

/** pkg's command line downloads a Node; this entry can use the one at hand. */
function pack(script, output) {
  const platform = { darwin: "macos", win32: "win" }[process.platform] ?? process.platform;
  return pkg.default(script, {
    useLocalNode: true,
    signature: true,
    targets: [{ nodeRange: `node${process.versions.node}`, platform, arch: process.arch, output }],
    // NODE_OPTIONS is meant for the user's own Node.
    seaConfig: { useCodeCache: true, execArgvExtension: "none" },
  });
}

/** pkg can report success and leave a bare copy of Node. A TypeScript spec needs the most of what is packed. */
function prove(binary, folder) {
  const spec = join(folder, "spec.ts");
  writeFileSync(spec, PROOF_SPEC);
  const { stdout, stderr, error } = spawnSync(binary, ["complete", "--spec", spec, "--", "--pro"], {
    encoding: "utf8",
    env: { PATH: folder },
  });
  if (!stdout?.startsWith("--proof"))
    throw new Error(`the binary does not work: ${error ?? stdout + stderr}`);
}

mkdirSync(OUT, { recursive: true });
const work = mkdtempSync(join(OUT, "work-"));
try {
  const script = join(work, "argloom.cjs");
  writeFileSync(join(work, LICENSES), licenses(await bundle(script), work));
  await pack(script, join(work, BINARY));
  prove(join(work, BINARY), work);
  for (const file of [LICENSES, BINARY]) renameSync(join(work, file), join(OUT, file));
} finally {
  rmSync(work, { recursive: true, force: true });
}
console.log(`Built ${join(OUT, BINARY)} on Node ${process.versions.node}`);
