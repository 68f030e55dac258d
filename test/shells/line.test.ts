// Each shell's edge reads the words up to the cursor as the shell itself would.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { inEachShell, lacksNewBash, openFerry, sharedTerminal, wordsAfterTab } from "./fixture.js";

const WORD_BREAKS = [
  ["ferry db:d", ["db:dump", "@@"]],
  ["ferry db:", ["db:dump", "@@"]],
  ["ferry sail --port=ad", ["sail", "--port=aden", "@@"]],
  ["ferry sail --label=ns:w", ["sail", "--label=ns:web", "@@"]],
  ["ferry sail --label me@", ["sail", "--label", "me@sea", "@@"]],
  ["ferry sail --label me@s", ["sail", "--label", "me@sea", "@@"]],
  ["ferry sail --label=k2=", ["sail", "--label=k2=v", "@@"]],
  ["ferry sail --label a=b:c@d low", ["sail", "--label", "a=b:c@d", "lower", "@@"]],
  ["ferry sail --log=zeb", ["sail", "--log=zebra.txt", "@@"]],
  ["ferry sail --log a:b", ["sail", "--log", "a:b.yaml", "@@"]],
  ["ferry --config=a:b", ["--config=a:b.yaml", "@@"]],
];

const QUOTING = [
  ['ferry sail --label "big s', ["sail", "--label", "big ship", "@@"]],
  ["ferry sail --label 'big s", ["sail", "--label", "big ship", "@@"]],
  ["ferry sail --label big\\ s", ["sail", "--label", "big ship", "@@"]],
  ['ferry sail --label="big s', ["sail", "--label=big ship", "@@"]],
  ["ferry sail '--label=big s", ["sail", "--label=big ship", "@@"]],
  ["ferry 'sail' \"--po\"rt ad", ["sail", "--port", "aden", "@@"]],
  ["ferry sail --label '' low", ["sail", "--label", "", "lower", "@@"]],
  ['ferry sell "" kr', ["sell", "", "krone", "@@"]],
  ["ferry sail --label 'a > b' low", ["sail", "--label", "a > b", "lower", "@@"]],
  ["ferry sail --label '>' low", ["sail", "--label", ">", "lower", "@@"]],
  ["ferry sail --label 'a; b | c' low", ["sail", "--label", "a; b | c", "lower", "@@"]],
  ['ferry sail --label "$(echo a b)" low', ["sail", "--label", "a b", "lower", "@@"]],
  ["ferry sail --label $(echo  a) low", ["sail", "--label", "a", "lower", "@@"]],
  [`ferry sail --label "$(echo ')' \\( ")")" low`, ["sail", "--label", ") ( )", "lower", "@@"]],
  ["ferry   sail    low", ["sail", "lower", "@@"]],
];

const PLACES = [
  ["ferry sail --label 日本語é --port ad", ["sail", "--label", "日本語é", "--port", "aden", "@@"]],
  ["ferry sail --label 日", ["sail", "--label", "日本語", "@@"]],
  ["ferry sail --label naï", ["sail", "--label", "naïve", "@@"]],
  ["ferry sail 2>/dev/null low", ["sail", "lower", "@@"]],
  ["ferry sail > /dev/null low", ["sail", "lower", "@@"]],
  ["ferry sail >>/dev/null </dev/null low", ["sail", "lower", "@@"]],
  ["ferry sail --port >/dev/null ad", ["sail", "--port", "aden", "@@"]],
];

const PATHS = [
  ["ferry --config ap", ["--config", "app.yaml", "@@"]],
  ["ferry --config zeb", ["--config", "zeb@@"]],
  ["ferry --config it", ["--config", "it's.yaml", "@@"]],
  ["ferry --config é", ["--config", "é.yaml", "@@"]],
  ["ferry --config=\\$v", ["--config=$v.yaml", "@@"]],
  ["ferry --config .h", ["--config", ".hidden.yaml", "@@"]],
  ["ferry --config ./docs/deep/", ["--config", "./docs/deep/map.yaml", "@@"]],
  ["ferry --config two\\ words/", ["--config", "two words/in.yaml", "@@"]],
  ['ferry --config "two words/i', ["--config", "two words/in.yaml", "@@"]],
  ["ferry -cap", ["-capp.yaml", "@@"]],
  ["ferry sail -flmy", ["sail", "-flmy notes.txt", "@@"]],
  ["ferry sail --log my", ["sail", "--log", "my notes.txt", "@@"]],
  ["ferry sail --log 'my n", ["sail", "--log", "my notes.txt", "@@"]],
  ["ferry sail --log=my\\ n", ["sail", "--log=my notes.txt", "@@"]],
  ["ferry sail --log tw", ["sail", "--log", "two words/@@"]],
  ["ferry sail --hold do", ["sail", "--hold", "docs/@@"]],
  ["ferry sail --hold=docs/", ["sail", "--hold=docs/deep/@@"]],
  ["ferry sail --hold zeb", ["sail", "--hold", "zeb@@"]],
  ["ferry sail --knots zeb", ["sail", "--knots", "zeb@@"]],
];

inEachShell((shell) => {
  const shared = sharedTerminal(() => openFerry(shell));

  test.each([...WORD_BREAKS, ...QUOTING, ...PLACES, ...PATHS])("%s", async (line, words) => {
    expect(await wordsAfterTab(shared.terminal, line)).toEqual(words);
  });

  test("reads only up to the cursor", async () => {
    const words = await wordsAfterTab(shared.terminal, "ferry sail --label 日本 --port ad‸ --port oslo");
    expect(words.join(" ")).toMatch(/^sail --label 日本 --port aden ?@@ ?--port oslo$/);
  });

  test.each([
    ...(lacksNewBash(shell) ? [] : [["true && A=1 ferry sai", "true && A=1 ferry sail @@"]]),
    ["echo sail | ferry sai", "echo sail | ferry sail @@"],
    ["ferry sail > zeb", "ferry sail > zebra.txt @@"],
    ["ferry sail --log ~/chart", "ferry sail --log ~/charts/@@"],
    ["ferry sail --hold ~/chart", "ferry sail --hold ~/charts/@@"],
    ["ferry --config ~/charts/", "ferry --config ~/charts/sea.yaml @@"],
    ["ferry --config=~/charts/", "ferry --config=~/charts/sea.yaml @@"],
    ["ferry --config $HOME/charts/s", "ferry --config $HOME/charts/sea.yaml @@"],
    ["ferry --config=$HOME/charts/s", "ferry --config=$HOME/charts/sea.yaml @@"],
    ["ferry sail --log $HOME/charts/s", "ferry sail --log $HOME/charts/sea.yaml @@"],
    ["ferry sail --log $HOME/chart", "ferry sail --log $HOME/charts/@@"],
  ])("%s", async (line, finished) => {
    mkdirSync(join(shared.terminal.home, "charts"), { recursive: true });
    writeFileSync(join(shared.terminal.home, "charts/sea.yaml"), "");
    expect(await shared.terminal.lineAfterTab(line)).toBe(finished);
  });

  test("runs nothing that was typed", async () => {
    // zsh's default widget expands the word at the cursor before it asks anyone.
    if (shell === "zsh") await shared.terminal.run("bindkey '^I' complete-word");
    const ran = "$(touch ran)";
    for (const line of [
      `--label "${ran}" --port ad`,
      `--log "${ran}/`,
      `--hold '${ran}/`,
      `--config=${ran}/a`,
      `--config \${x[${ran}]}/`,
    ]) {
      await shared.terminal.lineAfterTab(`ferry sail ${line}`);
    }
    expect(await shared.terminal.run("ls")).not.toContain("ran");
  });
});

inEachShell(
  (shell) => {
    test.each(["' '", "$' \\t\\n\"\\'@><=;|&(:,-'"])("with COMP_WORDBREAKS=%s", async (breaks) => {
      const terminal = await openFerry(shell, { before: `COMP_WORDBREAKS=${breaks}` });
      for (const [line, words] of WORD_BREAKS) expect(await wordsAfterTab(terminal, line)).toEqual(words);
    });
  },
  ["bash"],
);
