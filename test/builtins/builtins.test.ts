import { describe, expect, test } from "vitest";
import { app } from "../support/parsing.js";

const strict = { version: "1.2", options: { id: { type: "int", required: true } }, commands: { get: {} } };
const printing =
  (key) =>
  ({ values, stdout }) =>
    stdout.write(JSON.stringify(values[key]));

describe("--help and --version", () => {
  const { result, run } = app(strict);

  test.each(["--help", "-h", "--nope --id x -h", "--id --help", "--help nope", "help"])(
    "'%s' is help",
    (line) => {
      expect(result(line)).toMatchObject({ status: "help", text: expect.stringContaining("Usage: app ") });
    },
  );

  test.each(["get --help", "--help get", "help get"])("'%s' is about the subcommand", (line) => {
    expect(result(line).text).toMatch(/^Usage: app .*get/);
  });

  test.each(["--version", "--nope --version", "get --version"])("'%s' prints the version", async (line) => {
    expect(await run(line)).toEqual({ code: 0, stdout: "app 1.2\n", stderr: "" });
  });

  test("there is no --version without a version, and no help command without subcommands", () => {
    expect(app({}).codes("help --version")).toEqual(["unexpected-argument", "unknown-option"]);
  });

  test("help for an unknown command is an error", () => {
    expect(result("help gte").errors[0].message).toBe("unknown command 'gte'; did you mean 'get'?");
  });
});

test("the built-in commands skip validation and handlers", async () => {
  const { run } = app({ ...strict, run: () => expect.unreachable() });
  expect(await run("completion zsh")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("#compdef app"),
  });
  expect(await run("complete -- g")).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^get\n:\d+\n$/),
  });
});

test("the author's names win, one spelling at a time", async () => {
  const { run, result, values } = app({
    version: "1",
    options: { host: { short: "h" }, version: { type: "int" } },
    commands: {
      complete: { args: [{ name: "id", type: "int" }], run: printing("id") },
      guide: { aliases: ["help"] },
    },
  });
  expect(values("-h x --version 2")).toEqual({ host: "x", version: 2 });
  expect(result("--help").status).toBe("help");
  expect(result("help").command).toEqual(["guide"]);
  expect((await run("complete 3")).stdout).toBe("3");
  expect((await run("__complete gu")).stdout).toMatch(/^guide\n/);
});

describe("where the root takes operands", () => {
  const { run } = app({ args: [{ name: "files", nargs: "+" }], run: printing("files") });

  test.each(["completion zsh", "complete -- x"])("'%s' is a built-in", async (line) => {
    expect((await run(line)).stdout).toMatch(/^#compdef|^:\d/);
  });

  test.each([
    "completion",
    "completion notes",
    "completion zsh x",
    "complete x",
    "x completion zsh",
    "-- completion zsh",
  ])("'%s' is data", async (line) => {
    expect(JSON.parse((await run(line)).stdout)).toEqual(line.replace("-- ", "").split(" "));
  });

  test.each(["completion", "completion install"])("'%s --help' is about the built-in", async (line) => {
    expect((await run(`${line} --help`)).stdout).toContain(`Usage: app ${line} [options]`);
  });

  test("but not where the author's grammar sees no call for help", () => {
    const args = [{ name: "words", nargs: "+" }];
    expect(app({ args, optionsFirst: true }).values("completion -h").words).toEqual(["completion", "-h"]);
    expect(app({ args, options: { host: { short: "h" } } }).values("completion -h x").host).toBe("x");
  });
});

test("builtins switches them off, all at once or one by one", () => {
  const none = app({ ...strict, options: {}, builtins: false });
  expect(none.codes("-h --version=1 completion")).toEqual([
    "unknown-option",
    "unknown-option",
    "unknown-command",
  ]);
  const some = app({ ...strict, options: {}, builtins: { helpCommand: false } });
  expect([some.result("help").status, some.result("--help").status]).toEqual(["error", "help"]);
});
