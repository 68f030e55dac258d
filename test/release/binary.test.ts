// Builds the binary and its archive, installs them into an empty home, and uses them with no Node on PATH.
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { CLEAN_ENV, exec, ROOT, scratch } from "../support/command.js";
import { createHome, openTerminal } from "../support/terminal.js";
import { BASH_COMPLETION, lacks } from "../support/tools.js";
import { SPECS } from "./specs.js";

const TOOLCHAIN = join(ROOT, "scripts/binary");
const TOOLCHAIN_NODE = join(TOOLCHAIN, "node_modules/.bin/node");

/** A folder with every command of the machine but Node, which often shares its folder with `sh`. */
function commandsWithoutNode() {
  const folder = scratch();
  const commands = new Map();
  for (const from of CLEAN_ENV.PATH.split(delimiter).filter(existsSync).reverse()) {
    for (const name of readdirSync(from)) commands.set(name, join(from, name));
  }
  for (const [name, path] of commands) if (!/^node(js)?$/.test(name)) symlinkSync(path, join(folder, name));
  return folder;
}

describe.skipIf(lacks(TOOLCHAIN_NODE))("the installed binary", () => {
  const home = createHome();
  const env = { HOME: home, PATH: `${home}/bin:${home}/.local/bin:${commandsWithoutNode()}` };
  const cwd = scratch(SPECS);

  beforeAll(() => {
    const out = scratch();
    for (const script of ["binary.js", "archive.js"]) {
      const built = exec(TOOLCHAIN_NODE, [join(TOOLCHAIN, script), out], { timeout: 240_000 });
      expect(built).toMatchObject({ status: 0, stderr: "" });
    }
    const installed = exec("sh", [join(out, "release/install.sh"), join(out, "release")], { env });
    expect(installed).toMatchObject({ status: 0, stderr: "" });
  }, 300_000);

  test("runs where Node does not, whatever NODE_OPTIONS says", () => {
    expect(exec("sh", ["-c", "command -v node"], { env }).stdout).toBe("");
    const version = exec("argloom", ["--version"], { env: { ...env, NODE_OPTIONS: "--require=absent" } });
    expect(version.stdout).toBe(`argloom ${manifest.version}\n`);
  });

  test.each([
    [0, "--help"],
    [0, "parse --spec tool.json -- --size 18446744073709551615"],
    [2, "parse --spec tool.yaml -- --sise 1"],
    [0, "parse --spec tool.toml --shell bash -- --size 3"],
    [0, "complete --spec tool.yaml -- --host w"],
    [0, "complete --spec tool.ts -- --host w"],
    [0, "complete --spec tool.mjs -- --host w"],
    [0, "complete --spec tool.cjs -- --host w"],
    [0, "completion zsh --spec tool.toml"],
    [0, "man --spec tool.ts"],
    [0, "markdown --spec tool.json"],
    [0, "help --spec subpaths.ts"],
    [1, "check --spec broken.yaml"],
    [1, "check --spec broken.ts"],
  ])("exits with %i and prints what the package does: %s", (status, line) => {
    const fromPackage = exec(join(ROOT, "bin/argloom.js"), line.split(" "), { cwd });
    expect(fromPackage.status, fromPackage.stderr).toBe(status);
    expect(exec("argloom", line.split(" "), { cwd, env })).toEqual(fromPackage);
  });

  test.skipIf(lacks("man"))("has man pages that man finds", () => {
    expect(exec("man", ["argloom"], { env }).stdout).toContain("SYNOPSIS");
    expect(exec("man", ["argloom-man"], { env }).stdout).toContain("Make, show or install man pages");
  });

  test("comes with the licences of argloom, Node and the bundled packages", () => {
    const read = (name) => readFileSync(join(home, ".local/share/doc/argloom", name), "utf8");
    expect(read("LICENSE")).toContain("MIT License");
    const others = read("THIRD-PARTY-LICENSES");
    expect(others).toContain("Copyright Node.js contributors");
    for (const name of Object.keys(manifest.dependencies)) {
      expect(others).toContain(`=\n${name} `);
    }
  });

  test.skipIf(lacks("bash", "zsh", "fish", BASH_COMPLETION)).each([
    ["bash", `. ${BASH_COMPLETION}`],
    ["zsh", "fpath+=(~/.local/share/zsh/site-functions); autoload -Uz compinit; compinit -u -D"],
    ["fish", ""],
  ])("gives %s Tab for itself and for specs", async (shell, rc) => {
    const terminal = await openTerminal(shell, { home, cwd, env, rc });
    expect(await terminal.lineAfterTab("argloom mark")).toBe("argloom markdown @@");
    // One asks a command for its hosts; the other asks the binary to run a function.
    for (const spec of ["tool.yaml", "tool.ts"]) {
      await terminal.run(
        `argloom completion ${shell} --spec ${spec} >script.${shell}; source script.${shell}`,
      );
      const name = spec.replace(".", "-");
      expect(await terminal.lineAfterTab(`${name} --host w`)).toBe(`${name} --host web @@`);
    }
  });
});
