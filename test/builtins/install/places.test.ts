import { join, relative } from "node:path";
import { describe, expect, it } from "vitest";
import { accountOf } from "../../../src/builtins/install/account.js";
import { DESCRIPTORS } from "../../../src/shells/descriptors.js";
import { CLEAN_ENV, scratch } from "../../support/command.js";
import { lacks } from "../../support/tools.js";

const SHIP = { name: "ship", names: ["ship"], runners: false };

/** `~` in a variable stands for the new home. Paths come back relative to it. */
function place(shell, files, variables = {}, platform = "linux") {
  const home = scratch(files);
  const entries = Object.entries(variables).map(([name, value]) => [name, value.replaceAll("~", home)]);
  const env = { HOME: home, PATH: join(home, "bin"), ...Object.fromEntries(entries) };
  const { script, loadedBy } = DESCRIPTORS[shell].place(SHIP, accountOf(env, platform));
  return {
    script: relative(home, script),
    loadedBy: loadedBy.map((path) => relative(home, path)).join(" and ") || undefined,
  };
}

it.each([
  ["bash", { XDG_DATA_HOME: "~/data" }, "data/bash-completion/completions/ship"],
  ["bash", { BASH_COMPLETION_USER_DIR: "~/a:~/b", XDG_DATA_HOME: "~/data" }, "a/completions/ship"],
  ["zsh", { XDG_DATA_HOME: "~/data" }, "data/zsh/site-functions/_ship"],
  ["fish", { XDG_CONFIG_HOME: "~/config" }, "config/fish/completions/ship.fish"],
  ["fish", { XDG_CONFIG_HOME: "" }, ".config/fish/completions/ship.fish"],
])("%s with %j has its script at %s", (shell, variables, script) => {
  expect(place(shell, {}, variables).script).toBe(script);
});

describe("bash", () => {
  const PACKAGE = { new: `dirs=(\${BASH_COMPLETION_USER_DIR:-x})\n`, old: "complete -F _known_hosts ssh\n" };

  it.each([
    ["[ -f ~/new ] && . ~/new", {}, undefined],
    ['if true; then\n  source "$HOME/new"\nfi', {}, undefined],
    ["# . ~/new", {}, ".bashrc"],
    [". ~/old", {}, ".bashrc"],
    [". ~/missing\n. ~/.bashrc", {}, ".bashrc"],
    [". ~/new", { XDG_DATA_HOME: "~/with space" }, ".bashrc"],
    [". ~/new", { XDG_DATA_HOME: "relative" }, ".bashrc"],
  ])("with %j and %j needs a block in %s", (rc, variables, loadedBy) => {
    expect(place("bash", { ...PACKAGE, ".bashrc": rc }, variables).loadedBy).toBe(loadedBy);
  });

  it.each([
    [{}, ".bash_profile"],
    [{ ".bashrc": ". ~/new" }, ".bash_profile"],
    [{ ".profile": "" }, ".profile"],
    [{ ".profile": "", ".bash_login": "" }, ".bash_login"],
    [{ ".bash_profile": ". ~/.bashrc", ".bashrc": "" }, ".bashrc"],
    [{ ".bash_profile": ". ~/.bashrc", ".bashrc": ". ~/new" }, undefined],
  ])("on macOS with %j needs a block in %s", (files, loadedBy) => {
    expect(place("bash", { ...PACKAGE, ...files }, {}, "darwin").loadedBy).toBe(loadedBy);
  });
});

describe("zsh", () => {
  const FPATH = "fpath=(~/.local/share/zsh/site-functions $fpath)";

  it.each([
    [`${FPATH}\nautoload -Uz compinit && compinit`, undefined],
    [`${FPATH}\nautoload -Uz compinit`, ".zshrc"],
    [`${FPATH}\ncompinit -C`, ".zshrc"],
    [`compinit\n${FPATH}`, ".zshrc"],
    [`# ${FPATH}\ncompinit`, ".zshrc"],
    ["fpath+=~/.zfunc\ncompinit", ".zshrc"],
  ])("with %j needs a block in %s", (rc, loadedBy) => {
    expect(place("zsh", { ".zshrc": rc }).loadedBy).toBe(loadedBy);
  });

  it("honours ZDOTDIR", () => {
    expect(place("zsh", {}, { ZDOTDIR: "~/zsh" }).loadedBy).toBe("zsh/.zshrc");
  });

  it.skipIf(lacks("zsh"))("honours a ZDOTDIR that .zshenv does not export", () => {
    expect(place("zsh", { ".zshenv": "echo hello; ZDOTDIR=~/zsh" }, CLEAN_ENV).loadedBy).toBe("zsh/.zshrc");
  });
});
