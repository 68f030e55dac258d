// After an install, a new shell completes.
import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { ARGLOOM, argloom, CLEAN_ENV, exec, scratch } from "../../support/command.js";
import { COMPINIT, createHome, createProgram, openTerminal, RC_FILES } from "../../support/terminal.js";
import { BASH_COMPLETION, lacks } from "../../support/tools.js";
import { completion, FISH_SCRIPT, read, snapshot } from "./support.js";

const programNamed = (name, more = "") =>
  createProgram(`
    import { defineCli, run } from "argloom";
    await run(defineCli({ name: "${name}", commands: { deploy: {} }, ${more} }));
  `);
const ship = programNamed("ship");
const PACKAGE = `. ${BASH_COMPLETION}\n`;
const FPATH = `fpath+=~/.local/share/zsh/site-functions\n${COMPINIT}`;

describe.each([
  ["bash", "alone", { block: true }],
  ["bash", "with bash-completion", { before: PACKAGE, block: false }],
  ["bash", "with an odd folder", { before: PACKAGE, data: "it's $x *", block: true }],
  ["bash", "for an alias", { before: `${PACKAGE}alias s='~/bin/ship'`, typed: "s", block: true }],
  ["bash", "for a name that bash-completion has", { before: PACKAGE, name: "a2ps", block: true }],
  ["bash", "after a runner", { before: PACKAGE, flags: " --runners", typed: "npx ship", block: true }],
  ["zsh", "with no compinit", { block: true }],
  ["zsh", "after compinit", { before: COMPINIT, block: true }],
  ["zsh", "before compinit", { after: COMPINIT, block: true }],
  ["zsh", "through fpath", { before: FPATH, block: false }],
  ["zsh", "after a runner", { before: FPATH, flags: " --runners", typed: "npx ship", block: true }],
  ["fish", "alone", { block: false }],
  ["fish", "after a runner", { flags: " --runners", typed: "npx ship", block: false }],
])("%s", (shell, title, { before = "", after, data, name = "ship", typed = name, flags = "", block }) => {
  it.skipIf(lacks(shell, ...(before.includes(PACKAGE) ? [BASH_COMPLETION] : [])))(
    `completes ${title}`,
    async () => {
      const home = createHome({ [name]: name === "ship" ? ship : programNamed(name), npx: "/usr/bin/false" });
      const env = data && { XDG_DATA_HOME: join(home, data) };
      appendFileSync(join(home, RC_FILES[shell]), before);
      await completion(home, `install ${shell}${flags}`, { name, env });
      expect(read(home, RC_FILES[shell]).includes(`${name} completion`)).toBe(block);
      const terminal = await openTerminal(shell, { home, env, rc: after });
      expect(terminal.greeting).toBe("");
      expect(await terminal.lineAfterTab(`${typed} dep`)).toBe(`${typed} deploy @@`);
    },
  );
});

describe.each([
  ["bash", PACKAGE],
  ["zsh", FPATH],
  ["fish", ""],
])("in %s", (shell, before) => {
  it.skipIf(lacks(shell, BASH_COMPLETION))(
    "install serves the program's aliases and fills the cache, and uninstall leaves nothing",
    async () => {
      const program = programNamed("ship", 'aliases: ["sp"]');
      const home = createHome({ ship: program, sp: program });
      appendFileSync(join(home, RC_FILES[shell]), before);
      const untouched = snapshot(home);
      const change = (verb, by = program) =>
        exec(by, ["completion", verb, shell], { env: { HOME: home, PATH: `${home}/bin:${CLEAN_ENV.PATH}` } });
      change("install");
      // The version that uninstalls has dropped the alias.
      expect(change("uninstall", ship).stdout).toContain(`removed ${home}/.cache/argloom/ship\n`);
      expect(snapshot(home)).toEqual(untouched);

      change("install");
      // With no Node to be found, only the cache can answer.
      writeFileSync(join(home, "bin/node"), "#!/bin/sh\n", { mode: 0o755 });
      expect(await (await openTerminal(shell, { home })).lineAfterTab("sp dep")).toBe("sp deploy @@");
    },
  );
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
