// Tab after npx and its kin. Each runner here only notes that it was run, which Tab must never do.
import { appendFileSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { completion } from "../builtins/install/support.js";
import { exec, scratch } from "../support/command.js";
import { createProgram, openTerminal, RC_FILES } from "../support/terminal.js";
import { BASH_COMPLETION, lacks } from "../support/tools.js";
import { inEachShell, sharedTerminal } from "./fixture.js";
import { homeLoading, programText, programWith } from "./loaded.js";

const tools = scratch();
const TRIPWIRE = join(tools, "tripwire");
// zsh's own completer for npm runs `npm completion`.
writeFileSync(TRIPWIRE, `#!/bin/sh\n[ "$1" = completion ] || echo "$0 $*" >>${tools}/tripped\n`, {
  mode: 0o755,
});
afterAll(() => expect(existsSync(join(tools, "tripped"))).toBe(false));

const global = programWith("cmd-global");
const other = createProgram(programText('named("cmd-other")').replace('"mycli"', '"other"'));
const project = scratch({ "src/deep/notes.txt": "", "inner/src/.keep": "" });
for (const [folder, programs] of [
  [".", { mycli: programWith("cmd-outer"), other, unknown: TRIPWIRE }],
  ["inner", { mycli: programWith("cmd-inner") }],
]) {
  mkdirSync(join(project, folder, "node_modules/.bin"), { recursive: true });
  for (const [name, path] of Object.entries(programs))
    symlinkSync(path, join(project, folder, "node_modules/.bin", name));
}

function open(shell, before, env) {
  const runners = ["npx", "npm", "pnpm", "yarn", "bunx"].map((name) => [name, TRIPWIRE]);
  const programs = { mycli: global, ...Object.fromEntries(runners) };
  const home = homeLoading(shell, global, { before, words: ["--runners"], programs });
  appendFileSync(join(home, RC_FILES[shell]), exec(other, ["completion", shell, "--runners"]).stdout);
  return openTerminal(shell, { home, cwd: join(project, "src/deep"), env });
}

const OWN_COMPLETERS = {
  bash: "_pnpm() { COMPREPLY=(\"$1-own\"); }; complete -o nospace -F _pnpm pnpm; alias m='npx mycli'",
  zsh: "_pnpm() { compadd -S '' pnpm-own }; compdef _pnpm pnpm; alias m='npx mycli'",
  fish: `set fish_complete_path ${scratch({ "pnpm.fish": "complete -c pnpm -n __fish_use_subcommand -a pnpm-own" })}
    alias m='npx mycli'`,
};

inEachShell((shell) => {
  const shared = sharedTerminal(() => open(shell, OWN_COMPLETERS[shell]));

  test.each([
    ["npx mycli cmd", "-outer "],
    ["npx  --no-install -y -- mycli cmd-outer --cmd-o", "uter-only "],
    ["npx -p mycli --loglevel warn mycli cmd", "-outer "],
    ["A=b npx mycli cmd", "-outer "],
    ["npm exec mycli cmd", "-outer "],
    ["npm x -- mycli cmd-outer --cmd", "-outer-only "],
    ["npm exec mycli -- cmd-outer --cmd", "-outer-only "],
    ["npm exec mycli cmd-outer -- --cmd", "-outer-only "],
    ["pnpm mycli cmd", "-outer "],
    ["pnpm -s exec mycli cmd", "-outer "],
    ["pnpm -C ../../inner/src mycli cmd", "-inner "],
    [`yarn --cwd=${project}/inner run mycli cmd`, "-inner "],
    ["yarn mycli cmd", "-outer "],
    ["bunx --bun mycli cmd", "-outer "],
    ["npx other cmd", "-other "],
    ["m cmd", "-outer "],
    ["mycli cmd", "-global "],
    ["npx unknown cmd", ""],
    ["npx mycli@2 cmd", ""],
    ["npx --package=mycli@2 mycli cmd", ""],
    ["npx -w inner mycli cmd", ""],
    ["npm mycli cmd", ""],
    ["npx unknown note", "s.txt "],
  ])("%s gets %j", async (line, added) => {
    expect(await shared.terminal.lineAfterTab(line)).toBe(`${line}${added}@@`);
  });

  test("the runner's own completer stays", async () => {
    expect(await shared.terminal.lineAfterTab("pnpm pn")).toMatch(/^pnpm pnpm-own ?@@$/);
  });

  test("the nearest copy wins, and outside a project the one on PATH", async () => {
    const { terminal } = shared;
    await terminal.run(`cd ${project}/inner/src`);
    expect(await terminal.lineAfterTab("npx mycli cmd")).toBe("npx mycli cmd-inner @@");
    expect(await terminal.lineAfterTab("npx other cmd")).toBe("npx other cmd-other @@");
    await terminal.run("cd");
    expect(await terminal.lineAfterTab("npx mycli cmd")).toBe("npx mycli cmd-global @@");
    expect(await terminal.lineAfterTab("yarn mycli cmd")).toBe("yarn mycli cmd@@");
  });
});

test.skipIf(lacks("bash", BASH_COMPLETION))(
  "bash keeps completers of every kind, lazy ones too",
  async () => {
    const folder = scratch({
      "completions/pnpm": "_pnpm() { COMPREPLY=(from-file); }; complete -F _pnpm pnpm",
    });
    const before = `. ${BASH_COMPLETION}
    _stub() { complete -W 'from-stub "two words"' yarn; return 124; }; complete -F _stub yarn
    complete -C 'printf "from-%s\\n" command; :' bunx`;
    const terminal = await open("bash", before, { BASH_COMPLETION_USER_DIR: folder });
    for (const [runner, word] of [
      ["pnpm", "from-file"],
      ["yarn", "from-stub"],
      ["bunx", "from-command"],
    ]) {
      for (const _ of [1, 2]) {
        expect(await terminal.lineAfterTab(`${runner} fr`)).toBe(`${runner} ${word} @@`);
        expect(await terminal.lineAfterTab(`${runner} mycli cmd`)).toBe(`${runner} mycli cmd-outer @@`);
      }
    }
    expect(await terminal.lineAfterTab("sudo npx mycli cmd")).toBe("sudo npx mycli cmd-outer @@");
  },
);

describe("--runners", () => {
  const AGENT = { npm_config_user_agent: "npm/11.0.0" };

  test.each([
    ["zsh", {}, false],
    ["zsh", { ...AGENT, npm_lifecycle_event: "npx" }, true],
    ["zsh", { ...AGENT, npm_lifecycle_event: "ship" }, true],
    ["zsh", AGENT, true],
    ["zsh", { ...AGENT, npm_lifecycle_event: "postinstall" }, false],
    ["zsh --no-runners", AGENT, false],
    ["zsh --static", AGENT, false],
    ["elvish", AGENT, false],
  ])("for completion %s under %j is %s", async (words, env, wanted) => {
    const { status, stdout } = await completion(scratch(), words, { env });
    expect([status, stdout.includes("_argloom_runners")]).toEqual([0, wanted]);
  });

  test.each([
    ["zsh --static --runners", "cannot go with --static or --spec"],
    ["--runners install elvish", "is for bash, zsh and fish only"],
    ["install elvish --runners", "is for bash, zsh and fish only"],
  ])("is refused in %s", async (words, cause) => {
    expect(await completion(scratch(), words)).toMatchObject({
      status: 1,
      stderr: `error: --runners ${cause}\n`,
    });
  });
});
