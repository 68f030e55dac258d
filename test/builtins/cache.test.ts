// The table cache on the disk.
import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { refreshCache } from "../../src/builtins/cache.js";
import { defineCli } from "../../src/index.js";
import { modelOf } from "../../src/model/cli.js";
import { ARGLOOM, CLEAN_ENV, scratch } from "../support/command.js";
import { cannotGiveAway, giveAway } from "../support/users.js";

const modelWith = (summary = "") => modelOf(defineCli({ name: "ship", commands: { deploy: { summary } } }));

function setUp() {
  const home = scratch();
  const cache = join(home, ".cache/argloom/ship/bash");
  const refresh = (name, model = modelWith(), folder = cache) => {
    if (!fs.existsSync(join(home, name))) fs.writeFileSync(join(home, name), "");
    return refreshCache(model, "bash", join(home, name), folder);
  };
  const copies = () => fs.readdirSync(cache).filter((name) => name !== "index");
  const indexed = () =>
    [...fs.readFileSync(join(cache, "index"), "utf8").matchAll(/-ef '.*?\/(\w+)'/g)].map(([, name]) => name);
  return { home, cache, refresh, copies, indexed };
}

it("is private, whatever the umask and the folder's mode", () => {
  const { home, refresh } = setUp();
  const umask = process.umask(0);
  try {
    fs.mkdirSync(join(home, ".cache/argloom"), { recursive: true });
    refresh("ship");
  } finally {
    process.umask(umask);
  }
  const root = join(home, ".cache");
  const modes = fs
    .readdirSync(root, { recursive: true })
    .map((name) => fs.statSync(join(root, name)).mode & 0o777);
  expect(new Set(modes)).toEqual(new Set([0o700, 0o600]));
});

it("has one copy for each file, and drops the one refreshed longest ago", () => {
  const { cache, refresh, copies, indexed } = setUp();
  refresh("oldest");
  refresh("oldest", modelWith("Changed"));
  expect(copies()).toHaveLength(1);
  fs.utimesSync(join(cache, copies()[0]), 1, 1);
  for (let number = 0; number < 32; number++) refresh(`copy${number}`);
  expect(copies()).toHaveLength(32);
  expect(indexed()).toHaveLength(32);
  expect(indexed()).not.toContain("oldest");
});

it("keeps fewer copies of a huge program", () => {
  const { refresh, indexed } = setUp();
  const huge = modelWith("x".repeat(3_000_000));
  for (const name of ["a", "b", "c"]) refresh(name, huge);
  expect(indexed()).toHaveLength(2);
  expect(indexed()[0]).toBe("c");
});

it("leaves a damaged copy out of the index, and clears away what a killed writer left", () => {
  const { cache, refresh, copies, indexed } = setUp();
  refresh("damaged");
  fs.truncateSync(join(cache, copies()[0], "check"), 200);
  for (const name of ["abandoned.tmp", "in-use.tmp"]) fs.writeFileSync(join(cache, name), "");
  fs.utimesSync(join(cache, "abandoned.tmp"), 1, 1);
  refresh("sound");
  expect(indexed()).toEqual(["sound"]);
  expect(copies().filter((name) => name.endsWith(".tmp"))).toEqual(["in-use.tmp"]);
});

it.each(["documents", "argloom/ship/zsh", "other/ship/bash"])("is never made in %s", (folder) => {
  const { home, refresh } = setUp();
  expect(refresh("ship", modelWith(), join(home, folder))).toBeUndefined();
  expect(fs.readdirSync(home)).toEqual(["ship"]);
});

it.skipIf(cannotGiveAway()).each([".cache", ".cache/argloom"])(
  "is not written where %s is another user's",
  (folder) => {
    const { home, refresh } = setUp();
    fs.mkdirSync(join(home, folder), { recursive: true });
    giveAway(join(home, folder));
    expect(refresh("ship")).toBeUndefined();
    expect(fs.existsSync(join(home, ".cache/argloom/ship"))).toBe(false);
  },
);

it("is whole after many writers at once", async () => {
  const [alone, together] = [1, 2].map(() => join(scratch(), "argloom/argloom/bash"));
  const write = (cache) =>
    promisify(execFile)(ARGLOOM, ["__argloom", "1", "tables", "bash"], {
      env: { ...CLEAN_ENV, ARGLOOM_TAB_FILE: ARGLOOM, ARGLOOM_TAB_CACHE: cache },
    });
  const contents = (cache) =>
    fs
      .readdirSync(cache, { recursive: true })
      .sort()
      .map((name) => {
        const path = join(cache, name);
        return [name, fs.statSync(path).isFile() && fs.readFileSync(path, "utf8")];
      });
  const replies = await Promise.all([alone, ...Array(6).fill(together)].map(write));
  for (const { stdout } of replies) expect(stdout).toContain("argloom_cached='1'");
  expect(contents(together)).toEqual(contents(alone));
});
