// Other people's tools, from the npm registry, for the slow tests. They run on Linux.
import { chmodSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { vi } from "vitest";
import { ROOT, scratch } from "../support/command.js";
import { succeed } from "./project.js";

/** It gives the last commit. */
export const GIT_URL = `git+${pathToFileURL(ROOT)}`;

const node = (version) => [`node-linux-${process.arch}@${version}`, "bin/node"];

/** A tool's package, and the executable in it. */
const TOOLS = {
  "node-22.11": node("22.11"),
  "node-24": node("24"),
  "node-26": node("26"),
  "npm-10": ["npm@10", "bin/npm-cli.js"],
  "npm-11": ["npm@11", "bin/npm-cli.js"],
  "npm-12": ["npm@12", "bin/npm-cli.js"],
  "pnpm-10": ["pnpm@10", "bin/pnpm.cjs"],
  "pnpm-12": [`@pnpm/exe.linux-${process.arch}@12`, "pnpm"],
  "yarn-1": ["yarn@1", "bin/yarn.js"],
  "yarn-4": ["@yarnpkg/cli-dist@4", "bin/yarn.js"],
  bun: [`@oven/bun-linux-${process.arch.replace("arm", "aarch")}@1`, "bin/bun"],
  deno: [`@deno/linux-${process.arch}-glibc@2`, "deno"],
};

/** Puts these tools on PATH under their names here, with Node 24 as `node`, which npm 12 needs. */
export function useTools(...names) {
  const folder = scratch({ "package.json": "{}" });
  const wanted = [...new Set(["node-24", ...names])];
  const aliases = wanted.map((name) => `${name}@npm:${TOOLS[name][0]}`);
  succeed(folder, "npm", "install", "--no-bin-links", "--ignore-scripts", ...aliases);
  const bin = scratch();
  for (const name of wanted) {
    const executable = join(folder, "node_modules", name, TOOLS[name][1]);
    chmodSync(executable, 0o755);
    symlinkSync(executable, join(bin, name));
  }
  symlinkSync("node-24", join(bin, "node"));
  const registry = succeed(folder, "npm", "config", "get", "registry").trim();
  const settings = {
    PATH: `${bin}${delimiter}${process.env.PATH}`,
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_ENABLE_IMMUTABLE_INSTALLS: "false",
    YARN_ENABLE_TELEMETRY: "false",
    DENO_NO_UPDATE_CHECK: "1",
    DO_NOT_TRACK: "1",
  };
  for (const [name, value] of Object.entries(settings)) vi.stubEnv(name, value);
  return (name) => join(bin, name);
}
