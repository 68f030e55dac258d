// After an install, a new shell completes.
import { appendFileSync, existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { ARGLOOM, argloom, scratch } from "../../support/command.js";
import { COMPINIT, createHome, createProgram, openTerminal, RC_FILES } from "../../support/terminal.js";
import { BASH_COMPLETION, lacks } from "../../support/tools.js";
import { completion, FISH_SCRIPT, read, snapshot } from "./support.js";

const ship = createProgram(`
  import { defineCli, run } from "argloom";
  await run(defineCli({ name: "ship", commands: { deploy: {} } }));
`);

describe.each([
  ["bash", "alone", { block: true }],
  ["bash", "with bash-completion", { before: `. ${BASH_COMPLETION}`, block: false }],
  ["bash", "with an odd folder", { before: `. ${BASH_COMPLETION}`, data: "it's $x *", block: true }],
  ["zsh", "with no compinit", { block: true }],
  ["zsh", "after compinit", { before: COMPINIT, block: true }],
  ["zsh", "before compinit", { after: COMPINIT, block: true }],
  ["zsh", "through fpath", { before: `fpath+=~/.local/share/zsh/site-functions\n${COMPINIT}`, block: false }],
  ["fish", "alone", { block: false }],
])("%s", (shell, title, { before = "", after, data, block }) => {
  const unable = lacks(shell) || (before.includes(BASH_COMPLETION) && !existsSync(BASH_COMPLETION));

  it.skipIf(unable)(`completes ${title}`, async () => {
    const home = createHome({ ship });
    const env = data && { XDG_DATA_HOME: join(home, data) };
    appendFileSync(join(home, RC_FILES[shell]), before);
    await completion(home, `install ${shell}`, { env });
    expect(read(home, RC_FILES[shell]).includes("ship completion")).toBe(block);
    const terminal = await openTerminal(shell, { home, env, rc: after });
    expect(terminal.greeting).toBe("");
    expect(await terminal.lineAfterTab("ship dep")).toBe("ship deploy @@");
  });
});

describe.each(["bash", "zsh", "fish"])("argloom completion install %s --spec", (shell) => {
  it.skipIf(lacks(shell))("installs a script that stands alone, under an odd name", async () => {
    const name = "sh.i+p-é";
    const spec = join(
      scratch({ "spec.json": JSON.stringify({ name, commands: { deploy: {} } }) }),
      "spec.json",
    );
    const home = createHome({ [name]: "/usr/bin/false" });
    const before = snapshot(home);
    const change = (verb) =>
      argloom(["completion", verb, shell, "--spec", spec], { env: { HOME: home } }).status;
    expect([change("install"), change("uninstall")]).toEqual([0, 0]);
    expect(snapshot(home)).toEqual(before);
    change("install");
    expect(await (await openTerminal(shell, { home })).lineAfterTab(`${name} dep`)).toBe(`${name} deploy @@`);
  });
});

it.skipIf(lacks("fish", "ps"))(
  "takes the shell at whose prompt it is typed over the login shell",
  async () => {
    const terminal = await openTerminal("fish", {
      programs: { argloom: ARGLOOM },
      env: { SHELL: "/bin/bash" },
    });
    expect(await terminal.run("argloom completion install")).toContain(
      FISH_SCRIPT.replace("ship", "argloom"),
    );
  },
);
