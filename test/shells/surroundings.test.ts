// A script works in whatever shell it finds, and leaves that shell as it was.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { COMPINIT, openTerminal } from "../support/terminal.js";
import { BASH_COMPLETION, lacks } from "../support/tools.js";
import { inEachShell, lacksNewBash, openFerry, scriptFor, wordsAfterTab } from "./fixture.js";

const HOSTILE = {
  bash: [
    "set -u; shopt -s failglob nocasematch nocaseglob",
    "set -fa; shopt -s nullglob extglob dotglob; IFS=:",
    ...(lacksNewBash("bash") || lacks(BASH_COMPLETION) ? [] : [`. ${BASH_COMPLETION}`]),
  ],
  zsh: [
    "setopt ksh_arrays sh_word_split no_unset sh_glob",
    "setopt rc_quotes rc_expand_param warn_create_global no_case_match glob_subst no_glob; IFS=:",
  ],
  fish: [
    "set -g rows 1; set -g value 2; set -g open 3; set -g head 4; set -g used 5; set -g text 6; set -g last 7",
  ],
};

const SAMPLE = [
  ["ferry sai", ["sail", "@@"]],
  ["ferry -v sail -fp ad", ["-v", "sail", "-fp", "aden", "@@"]],
  ["ferry sail --label bi", ["sail", "--label", "big ship", "@@"]],
  ["ferry sail --label U", ["sail", "--label", "Upper", "@@"]],
  ["ferry --config=ap", ["--config=app.yaml", "@@"]],
  ["ferry --config nothing", ["--config", "nothing@@"]],
  ["ferry sail upper zeb", ["sail", "upper", "zebra.txt", "@@"]],
  ["ferry sail --knots ", ["sail", "--knots", "@@"]],
];

/** Prints the options, and the names of the variables. */
const STATE = {
  bash: "echo $-; shopt; compgen -v",
  zsh: "setopt; typeset +",
  fish: "set --global --names",
};

inEachShell((shell) => {
  test.each(HOSTILE[shell])("after %s", async (before) => {
    const terminal = await openFerry(shell, { before });
    expect(terminal.greeting).toBe("");
    for (const [line, words] of SAMPLE) expect(await wordsAfterTab(terminal, line)).toEqual(words);
  });

  test("changes no option or variable", async () => {
    const terminal = await openFerry(shell, { before: shell === "bash" ? HOSTILE.bash[0] : "" });
    const state = async () => {
      await terminal.run(`${STATE[shell].replaceAll(";", " >>~/state;")} >>~/state`);
      const lines = readFileSync(join(terminal.home, "state"), "utf8").split("\n");
      writeFileSync(join(terminal.home, "state"), "");
      return lines.filter((line) => !line.startsWith("_"));
    };
    // The shell's own completion sets some variables on first use.
    await terminal.pressTab("unknown-program zeb");
    const before = await state();
    for (const [line] of SAMPLE) await terminal.pressTab(line);
    expect(await state()).toEqual(before);
  });

  test.skipIf(lacksNewBash(shell))("loaded twice", async () => {
    const terminal = await openFerry(shell, { after: scriptFor(shell) });
    expect(terminal.greeting).toBe("");
    expect((await terminal.listing("ferry s")).join("\n").match(/Leave the harbour/g)).toHaveLength(1);
  });

  test.skipIf(lacksNewBash(shell))("through an alias", async () => {
    const terminal = await openFerry(shell, { before: "alias f=ferry; alias away='ferry sail'" });
    expect(await terminal.lineAfterTab("f sai")).toBe("f sail @@");
    expect(await terminal.lineAfterTab("away --port ad")).toBe("away --port aden @@");
  });

  test.skipIf(lacksNewBash(shell) || lacks(BASH_COMPLETION))(
    "after a command that runs another",
    async () => {
      const before = shell === "bash" ? `. ${BASH_COMPLETION}` : "";
      const terminal = await openFerry(shell, { before });
      for (const [typed, finished] of [
        ["sai", "sail @@"],
        ["sail --port=ad", "sail --port=aden @@"],
        // After a colon, fish adds files of its own for `nice`.
        [`sail --label ns:${shell === "fish" ? "w" : ""}`, "sail --label ns:web @@"],
        ["sail --label me@s", "sail --label me@sea @@"],
        ['sail --label "big s', 'sail --label "big ship" @@'],
        ["sail --log zeb", "sail --log zebra.txt @@"],
        ["sail --hold docs", "sail --hold docs/@@"],
      ]) {
        expect(await terminal.lineAfterTab(`nice ferry ${typed}`)).toBe(`nice ferry ${finished}`);
      }
      for (const [typed, finished] of [
        ["sai‸ app.yaml", /^ferry sail ?@@ ?app.yaml$/],
        ["sail --port=ad‸ 'a b' c", /^ferry sail --port=aden ?@@ ?a b c$/],
      ]) {
        expect((await wordsAfterTab(terminal, `nice ferry ${typed}`)).join(" ")).toMatch(finished);
      }
    },
  );

  test("programs with like names load side by side", async () => {
    const names = ["my-app", "my_app", "my.app"];
    const scripts = names.map((name, index) =>
      scriptFor(shell, { name, commands: { [`only${index}`]: {} } }),
    );
    const programs = Object.fromEntries(names.map((name) => [name, "/usr/bin/true"]));
    const terminal = await openTerminal(shell, {
      rc: (shell === "zsh" ? COMPINIT : "") + scripts.join("\n"),
      programs,
    });
    for (const [index, name] of names.entries()) {
      expect(await terminal.lineAfterTab(`${name} on`)).toBe(`${name} only${index} @@`);
    }
  });

  test("a script from another version of argloom loads beside it", async () => {
    // Another walker has another number. This one's walk does nothing.
    const [, version] = scriptFor(shell).match(/_argloom_(\d+)_walk/);
    const other = scriptFor(shell, { name: "other" })
      .replaceAll(version, "1")
      .replaceAll("_argloom_1_enter ", "return; _argloom_1_enter ");
    const terminal = await openFerry(shell, { after: other });
    expect(await terminal.lineAfterTab("ferry sai")).toBe("ferry sail @@");
  });

  test.skipIf(process.platform !== "linux")("a Tab starts no process", async () => {
    const terminal = await openFerry(shell);
    const lines = [
      "ferry sai",
      "ferry sail -fp ad",
      "ferry --config=ap",
      "ferry sail --log my",
      "ferry sail --hold do",
    ];
    for (const line of lines) await terminal.lineAfterTab(line);
    const before = terminal.childFaults;
    for (const line of lines) await terminal.lineAfterTab(line);
    expect(terminal.childFaults).toBe(before);
    await terminal.run("sh -c :");
    expect(terminal.childFaults).not.toBe(before);
  });

  test("ARGLOOM_DEBUG says why nothing was offered", async () => {
    const terminal = await openFerry(shell, { env: { ARGLOOM_DEBUG: "1" } });
    terminal.send("ferry sail --port x\t");
    await terminal.until(() => terminal.screen.includes("offered"));
    expect(terminal.screen).toContain("argloom: in ferry sail, expecting a value of --port");
    expect(terminal.screen).toContain("argloom: 0 of 3 known words start with 'x'; no paths are offered");
    expect(terminal.screen).not.toContain("too many arguments");
    terminal.send("\x7fos\t");
    await terminal.until(() => terminal.screen.includes("'os'"));
    expect(terminal.screen).toContain("argloom: 2 of 3 known words start with 'os'");
  });
});

inEachShell(
  (shell) => {
    const script = () => scriptFor(shell);
    test.each([
      ["compinit runs after it", () => `${script()}\n${COMPINIT}`],
      ["compinit never runs", script],
      [
        "it is on fpath",
        () => `fpath=('${scratch({ _ferry: script() })}' $fpath); autoload -Uz compinit; compinit -u -D`,
      ],
    ])("the first Tab works when %s", async (_, rc) => {
      const terminal = await openTerminal(shell, { rc: rc() });
      expect(terminal.greeting).toBe("");
      expect(await terminal.lineAfterTab("ferry sai")).toBe("ferry sail @@");
      expect(await terminal.lineAfterTab("ferry sel")).toBe("ferry sell @@");
    });
  },
  ["zsh"],
);
