import { appendFileSync, chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { exec, scratch } from "../support/command.js";
import { lacks } from "../support/tools.js";
import { createRelease, filesIn, install, PLATFORM, serve } from "./releases.js";

const OLD = createRelease("1.0.0");
const NEW = createRelease("2.0.0");

const versionIn = (prefix) => exec(join(prefix, "bin/argloom"), ["--version"]).stdout;

async function homeWithOldInstall(files) {
  const home = scratch(files);
  expect(await install(home, [OLD])).toMatchObject({ status: 0, stderr: "" });
  return home;
}

async function expectRefusal(home, args, message) {
  const before = filesIn(home);
  const { status, stderr } = await install(home, args);
  expect(stderr).toContain(message);
  expect(status).toBe(1);
  expect(filesIn(home)).toEqual(before);
}

test("installs from a folder into ~/.local, and says when that is not on PATH", async () => {
  const home = scratch();
  expect((await install(home, [OLD])).stdout).toContain(`Add ${home}/.local/bin to PATH`);
  expect(versionIn(join(home, ".local"))).toBe("argloom 1.0.0\n");
  const again = await install(home, [OLD], { PATH: `${home}/.local/bin:${process.env.PATH}` });
  expect(again.stdout).toContain("Installed argloom 1.0.0");
  expect(again.stdout).not.toContain("PATH");
});

test.each([[["--prefix", "my [tools]/"]], [["--prefix=~/my [tools]"]]])("installs with %j", async (args) => {
  const home = scratch();
  await install(home, [...args, OLD]);
  expect(versionIn(join(home, "my [tools]"))).toBe("argloom 1.0.0\n");
});

test("an upgrade leaves nothing of the old version", async () => {
  const [upgraded, fresh] = [await homeWithOldInstall(), scratch()];
  for (const home of [upgraded, fresh]) await install(home, [NEW]);
  expect(versionIn(join(upgraded, ".local"))).toBe("argloom 2.0.0\n");
  expect(filesIn(upgraded)).toEqual(filesIn(fresh));
});

test("--uninstall removes its own files and no others", async () => {
  const others = { ".local/bin/other": "kept", ".local/share/man/man1/argloom-plugin.1": "kept" };
  const home = await homeWithOldInstall(others);
  expect((await install(home, ["--uninstall"])).status).toBe(0);
  expect(filesIn(home)).toEqual(others);
  await expectRefusal(home, ["--uninstall"], "has installed nothing");
});

test.each([
  ["Darwin", "arm64", "darwin-arm64"],
  ["Linux", "aarch64", "linux-arm64"],
])("picks the archive for %s on %s", async (system, machine, platform) => {
  const home = scratch({ "bin/uname": `#!/bin/sh\n[ "$1" = -s ] && echo ${system} || echo ${machine}\n` });
  chmodSync(join(home, "bin/uname"), 0o755);
  const release = createRelease("1.0.0", { platform, code: `echo ${platform}` });
  appendFileSync(join(release, "SHA256SUMS"), `${"0".repeat(64)}  argloom-1.0.0-linux-x64.tar.gz\n`);
  await install(home, [release], { PATH: `${home}/bin:${process.env.PATH}` });
  expect(versionIn(join(home, ".local"))).toBe(`${platform}\n`);
});

test.each([
  [[]],
  [["--prefix"]],
  [["--prefix=", OLD]],
  [["--force", OLD]],
  [[OLD, NEW]],
  [["--uninstall", OLD]],
])("a wrong command line gets the usage (%#)", async (args) => {
  const { status, stderr } = await install(scratch(), args);
  expect(stderr).toMatch(/^error: .*\n\nUsage:/);
  expect(status).toBe(2);
});

test("it does not replace an argloom that came another way", async () => {
  await expectRefusal(
    scratch({ ".local/bin/argloom": "from npm" }),
    [NEW],
    "was not installed by this script",
  );
});

test("an archive in place of its folder gets advice", async () => {
  const archive = join(NEW, `argloom-2.0.0-${PLATFORM}.tar.gz`);
  await expectRefusal(scratch(), [archive], "name the folder or URL that holds SHA256SUMS");
});

describe("the old install stays as it was", () => {
  test("when there is no archive for the platform", async () => {
    const foreign = createRelease("2.0.0", { platform: "aix-ppc64" });
    await expectRefusal(await homeWithOldInstall(), [foreign], `lists no archive for ${PLATFORM}`);
  });

  test("when there are two", async () => {
    const both = scratch();
    for (const release of [OLD, NEW])
      appendFileSync(join(both, "SHA256SUMS"), readFileSync(join(release, "SHA256SUMS")));
    await expectRefusal(await homeWithOldInstall(), [both], "lists several archives");
  });

  test("when the new binary does not run", async () => {
    const broken = createRelease("2.0.0", { code: "exit 126" });
    await expectRefusal(await homeWithOldInstall(), [broken], "does not run on this machine");
  });

  test("when one of the new files cannot be written", async () => {
    const release = createRelease("2.0.0", { extraFile: "share/zsh/site-functions/_argloom" });
    const home = await homeWithOldInstall({ ".local/share/zsh": "a file where a folder is needed" });
    await expectRefusal(home, [release], "cannot write");
  });
});

describe.skipIf(lacks("curl"))("from a server", () => {
  test("it upgrades", async () => {
    const home = await homeWithOldInstall();
    expect(await install(home, [`${await serve(NEW)}/`])).toMatchObject({ status: 0, stderr: "" });
    expect(versionIn(join(home, ".local"))).toBe("argloom 2.0.0\n");
  });

  const cutOff = (response, bytes) =>
    response
      .writeHead(200, { "content-length": bytes.length })
      .write(bytes.subarray(0, 50), () => response.destroy());

  test.each([
    ["a cut-off download", cutOff, "cannot get"],
    [
      "a short one that looks whole",
      (response, bytes) => response.end(bytes.subarray(0, 50)),
      "does not match",
    ],
    ["a corrupt one", (response, bytes) => response.end(bytes.fill(0, 40, 44)), "does not match"],
    ["a server's error", (response) => response.writeHead(500).end(), "cannot get"],
  ])("%s leaves the old install working", async (_, sendArchive, message) => {
    const home = await homeWithOldInstall();
    await expectRefusal(home, [await serve(NEW, sendArchive)], message);
    expect(versionIn(join(home, ".local"))).toBe("argloom 1.0.0\n");
  });
});
