// The routes and recipes of docs/shipping.md, against the npm registry. A git URL gives the last commit.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { exec, ROOT, scratch } from "../support/command.js";
import {
  createProject,
  expectWorkingCommand,
  expectWorkingGreet,
  pack,
  samples,
  succeed,
} from "./project.js";

const GIT_URL = `git+${pathToFileURL(ROOT)}`;
const tarball = pack(scratch(), GIT_URL);

test("installed from a git URL, it does the main job", () => {
  const project = createProject();
  succeed(project, "npm", "install", GIT_URL);
  expectWorkingCommand(project, join(project, "node_modules/.bin/argloom"));
});

test("a global install of the tarball gives the command and its man page", () => {
  const prefix = scratch();
  const project = createProject();
  succeed(project, "npm", "install", "--global", "--prefix", prefix, tarball);
  expectWorkingCommand(project, join(prefix, "bin/argloom"));
  const manual = exec("man", ["argloom-man"], { env: { PATH: `${prefix}/bin:${process.env.PATH}` } });
  expect(manual.stdout).toContain("Make man pages");
});

test("an author's program becomes a bundle, then a binary, and Tab works", async () => {
  const project = createProject({ "pack.mjs": samples("js")[0] });
  succeed(project, "npm", "install", tarball);
  const [bundling, packing] = samples("sh").filter((code) => code.includes("greet"));
  expect(succeed(project, "sh", "-ec", bundling)).toMatch(/Bonjour world\n$/);
  expect(succeed(project, "sh", "-ec", packing)).toMatch(/Hello world\n$/);
  for (const shell of ["bash", "zsh", "fish"]) await expectWorkingGreet(join(project, "greet"), shell);
});
