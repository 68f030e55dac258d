// `builtins.man`, and the same through `argloom man`.
import { chmodSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { defineCli, run } from "../../src/index.js";
import { SHIP } from "../docs/support/ship.js";
import { argloom, CLEAN_ENV, exec, scratch } from "../support/command.js";
import { lacks } from "../support/tools.js";
import { read, snapshot } from "./install/support.js";

const PAGES = ".local/share/man/man1";

/** Runs `ship man WORDS` in this process. Unless `env` gives a PATH, the only `man` is one in `home`. */
async function man(home, words, { env = {}, schema = {} } = {}) {
  const printed = { stdout: "", stderr: "" };
  const output = (key) => ({ write: (text) => (printed[key] += text) });
  const status = await run(defineCli({ ...SHIP, builtins: { man: true, completion: false }, ...schema }), {
    argv: ["man", ...words],
    env: { HOME: home, PATH: home, ...env },
    stdout: output("stdout"),
    stderr: output("stderr"),
    setExitCode: false,
  });
  return { status, ...printed };
}

function homeWithMan(script) {
  const home = scratch({ man: `#!/bin/sh\n${script}\n` });
  chmodSync(join(home, "man"), 0o755);
  return home;
}

describe("showing", () => {
  test("man is given a file, which is gone afterwards", async () => {
    const { stdout } = await man(homeWithMan('test -s "$1" && echo "$@"'), ["remote", "add"]);
    expect(stdout).toMatch(/^\/.*\/ship-remote-add\.1\n$/);
    expect(existsSync(join(stdout.trim(), ".."))).toBe(false);
  });

  test.for([
    ["there is no man", () => scratch()],
    ["man fails", () => homeWithMan("exit 3")],
    ["man is a stand-in", () => homeWithMan("echo run unminimize")],
  ])("the page is text where %s", async ([, home]) => {
    const { status, stdout } = await man(home(), ["up"]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^NAME:\n {2}ship-deploy - Roll a build out\n\nSYNOPSIS:.*ENVIRONMENT:/s);
  });

  test.for([
    [[], {}, "ship"],
    [[], { args: [{ name: "file" }] }, "ship"],
    [["deploy"], { args: [{ name: "file" }] }, "ship-deploy"],
    [["debug"], {}, "ship-debug"],
    [["man"], {}, "ship-man"],
    [["--", "install"], { commands: { install: {} } }, "ship-install"],
  ])("man %j of %j", async ([words, schema, page]) => {
    expect((await man(scratch(), words, { schema })).stdout).toContain(`NAME:\n  ${page} - `);
  });

  test("a wrong name is an error", async () => {
    expect(await man(scratch(), ["deplyo"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("'deploy'"),
    });
  });
});

describe("installing", () => {
  test("a dry run changes nothing, a second run has nothing to do, and uninstall undoes it", async () => {
    const home = scratch({ [`${PAGES}/ship-notes.1`]: "mine" });
    const before = snapshot(home);
    expect((await man(home, ["install", "-n"])).stdout).toContain(`would write ${home}/${PAGES}/ship.1\n`);
    expect(snapshot(home)).toEqual(before);
    expect((await man(home, ["install"])).stderr).toContain("no man on your PATH");
    expect(read(home, `${PAGES}/ship-remote-add.1`)).toContain("Register one");
    expect((await man(home, ["install"], { schema: { date: "2021-01-01" } })).stdout).toContain("up to date");
    await man(home, ["uninstall"]);
    expect(snapshot(home)).toEqual(before);
    expect((await man(home, ["uninstall"])).stdout).toContain("not installed");
  });

  test("pages of commands that are gone are removed, in any section", async () => {
    const home = scratch();
    await man(home, ["install"], { schema: { section: 8 } });
    await man(home, ["install"]);
    await man(home, ["install"], { schema: { commands: {} } });
    expect(Object.keys(snapshot(home)).sort()).toEqual(
      ["ship-man-install", "ship-man-uninstall", "ship-man", "ship"].map((name) => `${PAGES}/${name}.1`),
    );
  });

  test("someone else's page stops it before anything is written", async () => {
    const home = scratch({ [`${PAGES}/ship-remote.1`]: "mine" });
    expect(await man(home, ["install"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("ship-remote.1"),
    });
    expect(readdirSync(join(home, PAGES))).toEqual(["ship-remote.1"]);
  });
});

// mandb comes with the man that reads ~/.manpath.
describe.skipIf(lacks("man", "mandb"))("with the real man", () => {
  test("a page is shown", async () => {
    expect((await man(scratch(), ["deploy"], { env: CLEAN_ENV })).stdout).toMatch(/^SHIP-DEPLOY\(1\) /);
  });

  test("it finds the pages, and ~/.manpath gets its bytes back", async () => {
    const home = scratch({ ".manpath": "# mine" });
    const before = snapshot(home);
    expect(await man(home, ["install"], { env: CLEAN_ENV })).toMatchObject({ status: 0, stderr: "" });
    expect(exec("man", ["ship", "deploy"], { env: { HOME: home } }).stdout).toContain("Roll a build out");
    await man(home, ["uninstall"], { env: CLEAN_ENV });
    expect(snapshot(home)).toEqual(before);
  });

  test("~/.manpath is left alone where PATH leads to the pages", async () => {
    const home = scratch({ ".local/bin/x": "" });
    const { stderr } = await man(home, ["install"], {
      env: { PATH: `${home}/.local/bin:${CLEAN_ENV.PATH}` },
    });
    expect([stderr, existsSync(join(home, ".manpath"))]).toEqual(["", false]);
  });

  test("where MANPATH hides the pages, the line that it advises works", async () => {
    const home = scratch();
    const env = {
      ...CLEAN_ENV,
      HOME: home,
      MANPATH: "/usr/share/man",
      XDG_DATA_HOME: join(home, "it's here"),
    };
    const [advice] = /export .*/.exec((await man(home, ["install"], { env })).stderr);
    expect(exec("sh", ["-c", `${advice}; man -w ship`], { env }).stdout).toContain("man1/ship.1");
  });

  test("argloom shows and installs its own pages, and a spec's", () => {
    const home = scratch();
    writeFileSync(join(home, "t.json"), '{"name": "t"}');
    const options = { env: { HOME: home }, cwd: home };
    expect(argloom(["man", "check"], options).stdout).toMatch(/^ARGLOOM-CHECK\(1\) /);
    expect(argloom(["man", "--spec", "t.json", "--show"], options).stdout).toMatch(/^T\(1\) /);
    argloom(["man", "install"], options);
    argloom(["man", "install", "--spec", "t.json"], options);
    argloom(["man", "uninstall"], options);
    expect(exec("man", ["-w", "t"], options).stdout).toBe(`${home}/${PAGES}/t.1\n`);
    expect(readdirSync(join(home, PAGES))).toEqual(["t.1"]);
  });
});
