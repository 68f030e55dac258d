// The keys that let a program move from another parser with its lines unchanged.
import { describe, expect, test } from "vitest";
import { formatState } from "../../src/index.js";
import { app } from "../support/parsing.js";

const flag = { type: "boolean" };
const only = (option, root) => app({ options: { x: option }, ...root });

describe("defaultCommand", () => {
  const dev = { options: { port: { type: "int", short: "p" } }, args: [{ name: "root", required: false }] };
  const { ok, result, messages } = app({
    defaultCommand: "dev",
    options: { verbose: { ...flag, short: "v", global: true } },
    commands: { dev, build: {}, db: { defaultCommand: "status", commands: { status: {}, reset: {} } } },
  });

  test.each([
    ["", "dev", {}],
    ["-v", "dev", { verbose: true }],
    ["-vp 1 site", "dev", { verbose: true, port: 1, root: "site" }],
    ["-v build", "build", {}],
    ["--port 1 build", "dev", { root: "build" }],
    ["-- build", "dev", { root: "build" }],
    ["db", "db status", {}],
  ])("'%s' is a line of %s", (line, commandPath, values) => {
    expect(ok(line)).toMatchObject({ commandPath, values });
  });

  test("a word that is out of order is told where it goes", () => {
    const late = app({
      defaultCommand: "dev",
      options: { quiet: flag },
      commands: { dev: { options: { port: {} } } },
    });
    expect(late.messages("--port 1 dev")).toEqual([
      "unexpected argument 'dev'; a command's name goes before its options",
    ]);
    expect(late.messages("--port 1 --quiet")[0]).toContain("it goes before 'dev' and its options");
  });

  test("a bare --help is the parent's", () => {
    expect(result("--help").text).toContain("build");
    expect(result("--port 1 --help").text).not.toContain("build");
  });

  test("a slip is still matched against the parent's names", () => {
    expect(messages("db rest")).toEqual(["unknown command 'rest'; did you mean 'reset'?"]);
    expect(messages("db rest --help")).toEqual(messages("db rest"));
    expect(messages("--verbos")).toEqual(["unknown option '--verbos'; did you mean '--verbose'?"]);
  });
});

test.each([
  [{ ...flag, negatable: true }, "--no-x", false],
  [{ type: "count" }, "--x", 1],
  [{ delimiter: "," }, "--x=", []],
  [{ pairs: "=" }, "--x a=", { a: "" }],
  [{ parse: Number }, "--x 0", 0],
])("with default: null, %j is null only when absent", (option, line, value) => {
  const { values } = only({ ...option, default: null });
  expect([values("").x, values(line).x]).toEqual([null, value]);
});

test("an optional value of any type may stand alone, or be negated", () => {
  const { values, codes } = only({ type: "int", nargs: "?", const: true, negatable: true });
  expect(["", "--x", "--x 0", "--no-x", "--x 1 --no-x"].map((line) => values(line).x)).toEqual([
    undefined,
    true,
    0,
    false,
    false,
  ]);
  expect(codes("--no-x=1")).toEqual(["invalid-value"]);
});

test("pairs split at the first separator, after any delimiter, and the last value wins", () => {
  expect(only({ pairs: "=" }).values("--x a=1 --x b=x=y --x a=2").x).toEqual({ a: "2", b: "x=y" });
  const { values, messages } = only({ pairs: ":", delimiter: ",", type: "int", default: { d: 1 }, env: "X" });
  expect([values("").x, values("--x a:1,b:2").x, values("", { X: "e:3" }).x]).toEqual([
    { d: 1 },
    { a: 1, b: 2 },
    { e: 3 },
  ]);
  expect(Object.entries(values("--x __proto__:1").x)).toEqual([["__proto__", 1]]);
  expect(messages("--x a,:1,b:c")).toEqual([
    "invalid value 'a' for --x: expected KEY:VALUE",
    "invalid value ':1' for --x: expected KEY:VALUE",
    "invalid value 'c' for --x: expected an integer",
  ]);
  const blank = only({ pairs: "=", type: "boolean" });
  blank.values("").x.left = true;
  expect([blank.values("").x, blank.values("--x a=no").x]).toEqual([{}, { a: false }]);
});

test("afterDashes gets the words after the first --, and only those", () => {
  const args = [
    { name: "files", nargs: "*" },
    { name: "rest", nargs: "*", afterDashes: true },
  ];
  expect(app({ args }).values("a b -- --bail -- c")).toEqual({
    files: ["a", "b"],
    rest: ["--bail", "--", "c"],
  });
  expect(app({ args }).values("a b")).toEqual({ files: ["a", "b"], rest: [] });
  expect(app({ args, optionsFirst: true }).values("a -x -- b")).toEqual({ files: ["a", "-x"], rest: ["b"] });
  expect(app({ args: [{ name: "rest", afterDashes: true }] }).messages("a")).toEqual([
    "unexpected argument 'a'",
    "missing required operand <rest> after '--'",
  ]);
});

test("options end at the first word of a command operand", () => {
  const { values } = app({
    options: { q: flag },
    args: [{ name: "host" }, { name: "run", type: "command", nargs: "+" }],
  });
  expect(values("box --q true --q -- --help")).toEqual({
    q: true,
    host: "box",
    run: ["true", "--q", "--", "--help"],
  });
  expect(values("box -- ls").run).toEqual(["ls"]);
});

test("under kebab spelling both forms work, and only one is named", () => {
  const { values, messages } = app({
    spelling: "kebab",
    options: { dryRun: { ...flag, negatable: true }, baseURL: {} },
  });
  expect(
    ["--dry-run", "--dryRun", "--dryRun --no-dry-run", "--dryRun --no-dryRun"].map(
      (line) => values(line).dryRun,
    ),
  ).toEqual([true, true, false, false]);
  expect(values("--base-url x").baseURL).toBe("x");
  expect(messages("--dryRum")).toEqual(["unknown option '--dryRum'; did you mean '--dry-run'?"]);
});

test("the first variable that is set counts, and envPrefix names the rest", () => {
  const { cli, ok } = app({
    envPrefix: "APP",
    options: { token: { env: ["A", "B"] }, dryRun: flag, local: { env: false } },
    commands: { "push-all": { options: { region: {} } } },
  });
  const result = ok("push-all", {
    A: "",
    B: "b",
    APP_TOKEN: "x",
    APP_DRY_RUN: "1",
    APP_LOCAL: "x",
    APP_PUSH_ALL_REGION: "eu",
  });
  expect(result.values).toEqual({ token: "b", dryRun: true, local: undefined, region: "eu" });
  expect(formatState(cli, result)).toContain('"b" (env B)');
});

test("the version may have a short name and a text of its own", () => {
  const commands = { a: {}, b: { options: { verbose: { ...flag, short: "v" } } } };
  const { result } = app({ builtins: { version: { short: "v", text: "app/2\nlinux" } }, commands });
  for (const line of ["-v", "--version", "a -v"])
    expect(result(line)).toEqual({ status: "version", text: "app/2\nlinux\n" });
  expect(result("b -v").values.verbose).toBe(true);
});

test("rules may name operands, which a subcommand's line does not need", () => {
  const { codes } = app({
    oneOf: [["value", "path"]],
    options: { path: {}, raw: { ...flag, requires: ["value"] } },
    args: [{ name: "value", required: false }],
    commands: { list: {} },
  });
  expect(["x", "x --path p", "", "--path p --raw", "list"].map((line) => codes(line))).toEqual([
    [],
    ["conflict"],
    ["missing-required"],
    ["missing-dependency"],
    [],
  ]);
});

test("a value that went to the parent's option of the same key draws a warning", () => {
  const { ok } = app({ options: { port: {} }, commands: { dev: { options: { port: {} } } } });
  expect(ok("--port 1 dev")).toMatchObject({
    levels: [{ port: "1" }, { port: undefined }],
    warnings: [
      { code: "shadowed-option", message: "--port went to 'app'; for that of 'dev', write --port after it" },
    ],
  });
  expect(ok("--port 1 dev --port 2").warnings).toEqual([]);
});
