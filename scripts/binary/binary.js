// Builds the stand-alone binary from dist/ and the Node that runs this script. It needs no network.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pkg from "@yao-pkg/pkg/lib-es5/sea.js";
import { bundle } from "./bundle.js";
import { licenses } from "./licenses.js";
import { BINARY, LICENSES, OUT, ROOT } from "./project.js";

const AS_FUNCTION = { banner: { js: "(function (module, require) {" }, footer: { js: "})" } };

/** The second imports a package from the disk, which an executable's own `import()` cannot. */
const PROOF_SPECS = {
  "typescript.ts": `import { defineCli } from "argloom";
export default defineCli({ name: "tool" as string, options: { proof: {} } });`,
  "commander.mjs": `import { addCompletion } from "argloom/commander";
import { Command } from "commander";
addCompletion(new Command("tool").option("--proof")).parse();`,
};

/** ASCII needs no decoding at each start. esbuild leaves other characters only in regular expressions and comments. */
function asAscii(code) {
  return code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** pkg's command line downloads a Node; this entry can use the one at hand. */
function pack(assets, output) {
  const platform = { darwin: "macos", win32: "win" }[process.platform] ?? process.platform;
  return pkg.default(join(import.meta.dirname, "start.cjs"), {
    useLocalNode: true,
    signature: true,
    targets: [{ nodeRange: `node${process.versions.node}`, platform, arch: process.arch, output }],
    // NODE_OPTIONS is meant for the user's own Node.
    seaConfig: { useCodeCache: true, assets, execArgvExtension: "none" },
  });
}

/** pkg can report success and leave a bare copy of Node. Modules need the most of what is packed. */
function prove(binary) {
  // Within this package, a spec would find argloom without the binary.
  const folder = mkdtempSync(join(tmpdir(), "argloom-"));
  try {
    cpSync(join(ROOT, "node_modules/commander"), join(folder, "node_modules/commander"), { recursive: true });
    for (const [name, code] of Object.entries(PROOF_SPECS)) {
      writeFileSync(join(folder, name), code);
      const { stdout, stderr, error } = spawnSync(binary, ["complete", "--spec", name, "--", "--pro"], {
        cwd: folder,
        encoding: "utf8",
        env: { PATH: folder },
      });
      if (!stdout?.startsWith("--proof"))
        throw new Error(`the binary does not work on ${name}: ${error ?? stdout + stderr}`);
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

mkdirSync(OUT, { recursive: true });
const work = mkdtempSync(join(OUT, "work-"));
try {
  const assets = Object.fromEntries(["command", "cache", "jiti"].map((name) => [name, join(work, name)]));
  const packages = [
    ...(await bundle(assets.command, { ...AS_FUNCTION, external: ["jiti"] })),
    ...(await bundle(assets.jiti, { expression: 'require("jiti")' })),
  ];
  writeFileSync(assets.command, asAscii(readFileSync(assets.command, "utf8")));
  execFileSync(process.execPath, [join(import.meta.dirname, "rehearse.js"), assets.command, assets.cache]);
  writeFileSync(join(work, LICENSES), licenses(packages, work));
  await pack(assets, join(work, BINARY));
  prove(join(work, BINARY));
  for (const file of [LICENSES, BINARY]) renameSync(join(work, file), join(OUT, file));
} finally {
  rmSync(work, { recursive: true, force: true });
}
console.log(`Built ${join(OUT, BINARY)} on Node ${process.versions.node}`);
