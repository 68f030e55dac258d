// `{command}` gives the same candidates through each shell as through `argloom complete`.
import { join } from "node:path";
import { expect, test } from "vitest";
import { argloom, scratch } from "../support/command.js";
import { inEachShell, lacksNewBash, openFerry, sharedTerminal, wordsAfterTab } from "./fixture.js";

const echoing = (text) => ({ complete: { command: `printf '%s\\n' "${text}"` } });

const schema = {
  name: "ferry",
  options: {
    "home-port": { short: "p", default: "oslo", global: true },
    loud: { type: "count", short: "v", global: true },
    token: { env: "FERRY_TOKEN", global: true },
  },
  commands: {
    sail: {
      options: {
        fast: { type: "boolean", negatable: true },
        cargo: { delimiter: "," },
        port: echoing("at-$arg_home_port"),
        count: echoing("at-$arg_loud"),
        flag: echoing("at-$arg_fast"),
        list: echoing("at-$(echo $arg_cargo)"),
        deck: echoing("at-$arg_level"),
        env: echoing("at-$arg_token"),
        typed: echoing("$argloom_current-more"),
        messy: {
          complete: { command: "echo oops >&2; printf '\\033[1mat-bold\\033[0m\\tHelp\\r\\n\\n'; exit 3" },
        },
        starred: echoing("at-*"),
        counted: { complete: { command: "echo run >>~/runs; echo at-last" } },
        shopt: { complete: { command: "case $BASHOPTS in *nocaseglob*) echo at-on ;; esac" } },
        chart: echoing("$HOME/charts/sea"),
        map: echoing("~/maps/sea"),
        slow: { complete: { command: "echo at-first; sleep 60" } },
      },
      args: [{ name: "level", required: false }],
    },
  },
};

const CASES = [
  [["sail", "--port", "a"], "at-oslo"],
  [["-p", "aden", "sail", "--port", "a"], "at-aden"],
  [["sail", "-p$(touch ran)", "--port", "a"], "at-$(touch ran)"],
  [["-v", "sail", "-vv", "--count", "a"], "at-3"],
  [["sail", "--fast", "--flag", "a"], "at-true"],
  [["sail", "--fast", "--no-fast", "--flag", "a"], "at-false"],
  [["sail", "--cargo", "x,y", "--cargo=z", "--list", "a"], "at-x y z"],
  [["sail", "upper", "--deck", "a"], "at-upper"],
  [["sail", "--env", "a"], "at-secret"],
  [["sail", "--typed=so"], "--typed=so-more"],
  [["sail", "--messy", "a"], "at-bold"],
  [["sail", "--starred", "a"], "at-*"],
  [["sail", "--slow", "a"], "at-first"],
];
const env = { FERRY_TOKEN: "secret" };
const VARIABLES = {
  bash: "berth=b1 spaced='b 2' word=mine several='-p aden'",
  zsh: "berth=b1 spaced='b 2' word=mine several=(-p aden)",
  fish: "set -g berth b1; set -g spaced 'b 2'; set -g word mine; set -g several -p aden",
};

test.each(CASES)("argloom complete: %j", (words, candidate) => {
  const spec = join(scratch({ "ferry.json": JSON.stringify(schema) }), "ferry.json");
  const { stdout, stderr } = argloom(["complete", "--spec", spec, "--", ...words], { env });
  // As in cobra, the reply leaves out `--name=`.
  expect(stdout.split(/[\t\n]/)[0] + stderr).toBe(candidate.replace("--typed=", ""));
});

inEachShell((shell) => {
  const shared = sharedTerminal(() => openFerry(shell, { schema, env }));

  test.each(CASES)("%j", async (words, candidate) => {
    const line = words.map((word) => (word.includes("$") ? `'${word}'` : word)).join(" ");
    expect(await wordsAfterTab(shared.terminal, `ferry ${line}`)).toEqual([
      ...words.slice(0, -1),
      candidate,
      "@@",
    ]);
    expect(shared.terminal.shown).not.toContain("oops");
  });

  test.each([
    ["-p $berth", "at-b1"],
    ['-p "$berth"x', "at-b1x"],
    ["--home-port=x$berth", "at-xb1"],
    ['-p "$spaced"', "at-b 2"],
    ["-p '$berth'", "at-$berth"],
    ["-p \\$berth", "at-$berth"],
    ["-p $unset aden", "at-aden"],
    ...(shell === "zsh" ? [] : [["-p $word", "at-mine"]]),
    ["-p a~/x", "at-a~/x"],
    ...(shell === "fish" ? [] : [[`-p \${berth}x`, "at-b1x"]]),
    ["$several", "at-aden"],
  ])("a variable is looked up: %s", async (typed, candidate) => {
    await shared.terminal.run(VARIABLES[shell]);
    const words = await wordsAfterTab(shared.terminal, `ferry ${typed} sail --port a`);
    expect(words.slice(-2).join(" ")).toBe(`${candidate} @@`);
  });

  test("a home folder is looked up", async () => {
    const words = await wordsAfterTab(shared.terminal, "ferry -p ~/x sail --port a");
    expect(words.at(-2)).toBe(`at-${shared.terminal.home}/x`);
  });

  test.each([
    ["--chart ~/ch", "--chart ~/charts/sea"],
    ["--chart $HOME/charts/", "--chart $HOME/charts/sea"],
    ["--chart=$HOME/ch", "--chart=$HOME/charts/sea"],
    ["--map ~/ma", "--map ~/maps/sea"],
  ])("a candidate matches by the folder that is meant: %s", async (typed, finished) => {
    if (shell === "zsh") await shared.terminal.run("bindkey '^I' complete-word");
    expect(await shared.terminal.lineAfterTab(`ferry sail ${typed}`)).toBe(`ferry sail ${finished} @@`);
  });

  test("a deleted folder prints nothing", async () => {
    const terminal = await openFerry(shell, { schema });
    await terminal.run("mkdir gone; cd gone; rmdir ../gone");
    expect(await terminal.lineAfterTab("ferry sail --port a")).toBe("ferry sail --port at-oslo @@");
    expect(terminal.shown).not.toMatch(/getcwd|directory/);
  });
});

inEachShell(
  (shell) => {
    test("a command leaves $! alone", async () => {
      const terminal = await openFerry(shell, { schema, after: "true & job=$!; wait" });
      expect(await terminal.lineAfterTab("ferry sail --port a")).toBe("ferry sail --port at-oslo @@");
      expect(await terminal.run("echo $(($! - job))")).toBe("0");
    });

    test.skipIf(lacksNewBash(shell))(
      "the user's options are on during a command, so that Ctrl-C cannot leave them off",
      async () => {
        const terminal = await openFerry(shell, { schema, before: "shopt -s nocaseglob; export BASHOPTS" });
        expect(await terminal.lineAfterTab("ferry sail --shopt a")).toBe("ferry sail --shopt at-on @@");
      },
    );
  },
  ["bash"],
);

inEachShell(
  (shell) => {
    test("a command runs once for each Tab, whatever the completers and matchers", async () => {
      const before = `zstyle ':completion:*' completer _expand _complete _match _correct _approximate
        zstyle ':completion:*' matcher-list '' 'm:{a-z}={A-Z}'`;
      const terminal = await openFerry(shell, { schema, before });
      await terminal.lineAfterTab("ferry sail --counted zzzzz", "\t\t");
      expect(await terminal.run("cat ~/runs")).toBe("run\nrun");
    });
  },
  ["zsh"],
);

// bash keeps these words from a completion function.
inEachShell(
  (shell) => {
    const shared = sharedTerminal(() => openFerry(shell, { schema, env }));

    test.each([
      ["FERRY_TOKEN=typed", "at-typed"],
      ["A=1 FERRY_TOKEN=$TERM B=2", "at-xterm"],
      ["FERRY_TOKEN=other true;", "at-secret"],
      ["seconds=never IFS=- FERRY_TOKEN=typed", "at-typed"],
      ["PATH=$PATH:/nowhere FERRY_TOKEN=last", "at-last"],
    ])("an assignment reaches a command: %s", async (before, candidate) => {
      const line = `${before} ferry sail --env a`;
      expect(await shared.terminal.lineAfterTab(line)).toBe(`${line}${candidate.slice(1)} @@`);
    });
  },
  ["zsh", "fish"],
);
