import { chmodSync, chownSync, rmSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { readConfig } from "../../src/config.js";
import { exec, scratch } from "../support/command.js";

const start = process.cwd();
afterEach(() => {
  process.chdir(start);
  vi.restoreAllMocks();
});

function project(...paths) {
  const root = scratch(Object.fromEntries([...paths, "a/b/keep"].map((path) => [path, ""])));
  process.chdir(join(root, "a/b"));
  return root;
}

async function found(root, files, { file, env } = {}) {
  const settings = await readConfig({ files, file, env: { HOME: join(root, "home"), ...env } });
  return settings.map(({ path }) => relative(root, path));
}

test("the earlier name comes first, and of one name the nearer file", async () => {
  const root = project("t.json", "a/t.json", "a/b/t.yaml", "a/.config/t.toml", "a/b/c/t.json");
  expect(await found(root, ["t.json", "t.yaml", ".config/t.toml", "none"])).toEqual([
    "a/t.json",
    "t.json",
    "a/b/t.yaml",
    "a/.config/t.toml",
  ]);
});

test("a path with a start of its own is not sought upward", async () => {
  const root = project("home/t", "home/.config/t", "xdg/t", "etc/t", "a/t", "a/b/u");
  const files = ["./t", "./u", "$XDG_CONFIG_HOME/t", "~/t", join(root, "etc/t")];
  expect(await found(root, files)).toEqual(["a/b/u", "home/.config/t", "home/t", "etc/t"]);
  const under = (XDG_CONFIG_HOME) => found(root, ["$XDG_CONFIG_HOME/t"], { env: { XDG_CONFIG_HOME } });
  expect(await under(join(root, "xdg"))).toEqual(["xdg/t"]);
  expect(await under("..")).toEqual(["home/.config/t"]);
});

test("a file that is found twice is read once", async () => {
  const root = project("a/t");
  symlinkSync("a", join(root, "home"));
  expect(await found(root, ["t", "~/t"])).toEqual(["a/t"]);
});

test("a folder, a pipe or a dead link of that name is passed over", async () => {
  const root = project("a/b/t/x", "t");
  exec("mkfifo", [join(root, "a/t")]);
  symlinkSync("nowhere", "u");
  expect(await found(root, ["t", "u"])).toEqual(["t"]);
});

test("with the current folder deleted, the other places still count", async () => {
  const root = project("home/t");
  rmSync(join(root, "a"), { recursive: true });
  expect(await found(root, ["t", "~/t"])).toEqual(["home/t"]);
});

test("the named file replaces the search, and must exist", async () => {
  const root = project("t", "home/u");
  expect(await found(root, ["t"], { file: "~/u" })).toEqual(["home/u"]);
  await expect(found(root, ["t"], { file: "t" })).rejects.toThrow("cannot read t: no such file or directory");
  await expect(found(root, ["t"], { file: ".." })).rejects.toThrow("cannot read ..: it is a directory");
});

describe("another user's files", () => {
  /** Only root can give a file away. For any other user, it is the user that changes. */
  function giveAway(path) {
    if (process.geteuid() === 0) return chownSync(path, 65_534, 65_534) ?? true;
    vi.spyOn(process, "geteuid").mockReturnValue(process.geteuid() + 1);
    return false;
  }

  test("the search ends below a folder that is another's", async () => {
    const root = project("t", "a/t", "a/b/t", "home/t");
    const own = giveAway(join(root, "a")) ? ["a/b/t"] : [];
    expect(await found(root, ["t", "~/t"])).toEqual([...own, "home/t"]);
  });

  test("in a folder that anyone can write to, only the user's own file counts", async () => {
    const root = project("a/t", "a/u");
    chmodSync(join(root, "a"), 0o1777);
    expect(await found(root, ["t", "u"])).toEqual(["a/t", "a/u"]);
    const own = giveAway(join(root, "a/t")) ? ["a/u"] : [];
    expect(await found(root, ["t", "u"])).toEqual(own);
  });
});
