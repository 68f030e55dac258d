import { expect, test } from "vitest";
import { app } from "../support/parsing.js";

const { ok, codes, messages } = app({
  options: {
    verbose: { short: "v", type: "count", global: true },
    force: { type: "boolean" },
    profile: {},
  },
  commands: {
    deploy: { aliases: ["up"], options: { force: { type: "boolean" }, region: {} } },
    remote: { requireCommand: true, commands: { add: { args: [{ name: "name" }] }, list: {} } },
    debug: { hidden: true },
  },
});

test("command holds the main names", () => {
  expect(ok("")).toMatchObject({ command: [], commandPath: "" });
  expect(ok("up")).toMatchObject({ command: ["deploy"], commandPath: "deploy" });
  expect(ok("remote add list")).toMatchObject({ commandPath: "remote add", values: { name: "list" } });
});

test("a global option counts at every level, and belongs to the one that declares it", () => {
  expect(ok("-v remote -v add -v x -v").levels).toEqual([{ verbose: 4, force: false }, {}, { name: "x" }]);
});

test("levels keep each command's values apart, and in values the nearer wins", () => {
  expect(ok("--force deploy")).toMatchObject({
    levels: [{ force: true }, { force: false }],
    values: { force: false },
    sources: { force: "default" },
  });
});

test("an option on the wrong side of a name is told where to go", () => {
  expect(messages("deploy --profile=x")).toEqual(["unknown option '--profile'; it goes before 'deploy'"]);
  expect(messages("--region=x")).toEqual(["unknown option '--region'; it goes after 'deploy'"]);
});

test("an unknown command gets a hint, and hides the errors that follow from it", () => {
  expect(messages("deplyo --region x")).toEqual(["unknown command 'deplyo'; did you mean 'deploy'?"]);
});

test("a hidden command works, but is never suggested", () => {
  expect(ok("debug").command).toEqual(["debug"]);
  expect(messages("debgu")).toEqual(["unknown command 'debgu'"]);
});

test("requireCommand names the choices", () => {
  expect(messages("remote")).toEqual(["'app remote' needs a command: add or list"]);
});

test("-- ends subcommands", () => {
  expect(codes("-- deploy")).toEqual(["unexpected-argument"]);
});

test("a subcommand's name takes the place of its parent's operands", () => {
  const mixed = app({ args: [{ name: "files", nargs: "+" }], commands: { init: {} } });
  expect(mixed.ok("init").command).toEqual(["init"]);
  expect(mixed.values("a init").files).toEqual(["a", "init"]);
});
