// The docs commands as a process: exit codes, modules, and a system that refuses.
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { project } from "../docs/support/project.js";
import { ARGLOOM, argloom, exec, ROOT } from "../support/command.js";
import { lacks } from "../support/tools.js";

const README = "Keep this.\n\n<!-- argloom:start -->\n<!-- argloom:end -->\n";

/** Runs a shell command in which `$0` is argloom. */
function shell(script, cwd) {
  return exec("sh", ["-c", script, ARGLOOM], { cwd });
}

test("help prints a command's help, by its name or an alias", () => {
  const { status, stdout } = argloom(["help", "-s", "ship.json", "up"], { cwd: project().folder });
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^Roll a build out\n\nUsage: ship deploy /)]);
});

test.for([
  [["help", "deplyo"], 2, "did you mean 'deploy'"],
  [["markdown", "--check"], 2, "--check needs --out or --inject"],
  [["man", "--out", ""], 2, "expected a path"],
  [["man", "--out", "man", "--check"], 1, "missing: man/ship.1"],
])("%j exits with %i", ([args, code, message]) => {
  const { status, stdout, stderr } = argloom([...args, "-s", "ship.json"], { cwd: project().folder });
  expect([status, stdout, stderr]).toEqual([code, "", expect.stringContaining(message)]);
});

test("a module that runs its program is documented, and no handler runs", () => {
  const { folder, list } = project({
    "cli.mjs": `import { defineCli, run } from ${JSON.stringify(join(ROOT, "dist/index.js"))};
      import { writeFileSync } from "node:fs";
      await run(defineCli({ name: "tool", run: () => writeFileSync("ran", "") }), { argv: [] });`,
  });
  expect(argloom(["markdown", "-s", "cli.mjs"], { cwd: folder }).stdout).toContain("\n# tool\n");
  expect(list(".")).toEqual(["cli.mjs", "ship.json"]);
});

test("a write that runs out of room leaves the old file whole, and no other", () => {
  const { folder, read, list } = project({ "README.md": README });
  const { status, stderr } = shell('ulimit -f 1; "$0" markdown -s ship.json --inject README.md', folder);
  expect([status, stderr]).toEqual([1, "error: cannot write README.md: the file is too large\n"]);
  expect(read("README.md")).toBe(README);
  expect(list(".")).toEqual(["README.md", "ship.json"]);
});

test("every page is written although nobody reads the report", () => {
  const { folder, list } = project();
  const { stderr } = shell('{ "$0" man -s ship.json -o man; echo "exit $?" >&2; } | true', folder);
  expect(stderr).toBe("exit 0\n");
  expect(list("man")).toHaveLength(4);
});

const isRoot = process.getuid() === 0;

describe.skipIf(isRoot && lacks("setpriv"))("in a read-only folder", () => {
  // Root may write anywhere, unless it gives that up.
  const asUser = isRoot ? "setpriv --bounding-set=-dac_override --inh-caps=-dac_override" : "";

  test.for([
    ["man --out .", "ship.1"],
    ["markdown --inject README.md", "README.md"],
  ])("%s says why it cannot write", ([line, file]) => {
    const { folder, read } = project({ "README.md": README });
    chmodSync(folder, 0o555);
    onTestFinished(() => chmodSync(folder, 0o755));
    const { status, stderr } = shell(`${asUser} "$0" ${line} -s ship.json`, folder);
    expect([status, stderr]).toEqual([1, `error: cannot write ${file}: permission denied\n`]);
    expect(read("README.md")).toBe(README);
  });
});
