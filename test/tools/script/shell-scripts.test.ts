// Follows docs/shell-scripts.md, and runs the example that it ends with.
import { chmodSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ARGLOOM, argloom, CLEAN_ENV, exec, ROOT, scratch } from "../../support/command.js";
import { createHome, openTerminal } from "../../support/terminal.js";
import { lacks } from "../../support/tools.js";

const page = readFileSync(join(ROOT, "docs/shell-scripts.md"), "utf8");
const blocks = (language) =>
  [...page.matchAll(new RegExp(`^\`{3}${language}\n([^]*?)^\`{3}`, "gm"))].map(([, code]) => code);

function homeWith(scripts, programs = {}) {
  const home = createHome({ argloom: ARGLOOM, ...programs });
  const cwd = join(home, "bin");
  writeFileSync(join(cwd, "greet.yaml"), blocks("yaml")[0]);
  for (const [name, code] of Object.entries(scripts)) writeFileSync(join(cwd, name), code, { mode: 0o755 });
  const env = { HOME: home, PATH: `${cwd}:${CLEAN_ENV.PATH}`, SHELL: "/bin/bash" };
  return { home, run: (line) => exec("bash", ["-c", `exec 2>&1; ${line}; exit $?`], { cwd, env }) };
}

test("the four steps end with a working Tab", async () => {
  const { home, run } = homeWith({ greet: blocks("bash")[0] });
  chmodSync(join(home, "bin/greet"), 0o644);
  for (const step of blocks("console")[0].split(/^\$ /m).slice(1)) {
    const [command, ...prints] = step.split("\n");
    expect(run(command).stdout).toBe(prints.join("\n"));
  }
  expect(run(blocks("sh")[0].trim()).status).toBe(0);
  const terminal = await openTerminal("bash", { home });
  expect(await terminal.lineAfterTab("greet --language f")).toMatch(/^greet --language french /);
});

test.skipIf(lacks("zsh", "fish")).for(["zsh", "fish"])("the %s script runs", (shell) => {
  expect(homeWith({ greet: blocks(shell)[0] }).run("greet a b").stdout).toBe("english: a b\n");
});

test("the one-file script installs its own Tab", async () => {
  const { home, run } = homeWith({ hello: blocks("bash")[1] });
  expect(run("hello --mood grumpy").stdout).toBe("Hello. I am grumpy.\n");
  expect(run("printf old >rc; hello completion bash >>rc; head -n 1 rc").stdout).toBe("old\n");
  expect(run("hello completion install bash").status).toBe(0);
  const terminal = await openTerminal("bash", { home });
  expect(await terminal.lineAfterTab("hello --mood gr")).toMatch(/^hello --mood grumpy /);
});

describe("examples/script", () => {
  const cwd = join(ROOT, "examples/script");

  test("saves, lists, completes and restores", async () => {
    const { home, run } = homeWith({}, { shelf: join(cwd, "shelf") });
    const work = scratch({ "my notes/a.txt": "text", "my notes/b.log": "" });
    const shelf = (line) => run(`cd ${work}; shelf ${line}`);
    expect(shelf("save -x '*.log' monday 'my notes'")).toMatchObject({ status: 0, stdout: "" });
    expect(shelf("save monday 'my notes'")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("--force"),
    });
    expect(shelf("ls").stdout).toBe("monday\n");
    shelf("restore monday --into old");
    expect(["a.txt", "b.log"].map((name) => existsSync(join(work, "old/my notes", name)))).toEqual([
      true,
      false,
    ]);
    const terminal = await openTerminal("bash", { home, rc: `. '${cwd}/completions/shelf.bash'` });
    expect(await terminal.lineAfterTab("shelf restore m")).toMatch(/^shelf restore monday /);
  });

  test.for([
    ["bash", "shelf.bash"],
    ["zsh", "_shelf"],
    ["fish", "shelf.fish"],
  ])("has a fresh %s script", ([shell, file]) => {
    const { stdout } = argloom(["completion", shell, "--spec", "shelf"], { cwd });
    expect(readFileSync(join(cwd, "completions", file), "utf8") === stdout, "run `npm run generate`").toBe(
      true,
    );
  });

  test.for(["man --out man --check", "check --strict"])("passes %s", (line) => {
    const { status, stderr } = argloom([...line.split(" "), "--spec", "shelf"], { cwd });
    expect(status, stderr).toBe(0);
  });
});
