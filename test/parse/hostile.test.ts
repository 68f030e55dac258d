// Names that JavaScript treats specially, words that a terminal would obey, and very long lines.
import { describe, expect, test } from "vitest";
import { formatState } from "../../src/index.js";
import { app } from "../support/parsing.js";

describe.each(["__proto__", "constructor", "toString", "hasOwnProperty"])("%s", (name) => {
  const own = (object) => Object.getOwnPropertyDescriptor(object, name)?.value;

  test("is unknown until it is declared", () => {
    const { codes } = app({ options: { mode: { choices: ["a"] } }, commands: { a: {} } });
    expect(codes(`--${name}=1 --mode ${name} ${name}`)).toEqual([
      "unknown-option",
      "invalid-value",
      "unknown-command",
    ]);
    expect(() => app({ options: { a: { requires: [name] } } })).toThrow("no option or operand has the key");
    expect(() => app({ options: { a: { [name]: 1 } } })).toThrow("unknown key");
    expect(() => app({ options: { a: { type: name } } })).toThrow("options.a.type: expected");
  });

  test("can be an option, a command and a variable", async () => {
    const { cli, ok, run } = app({
      options: { [name]: { nargs: 2, env: name, global: true } },
      commands: { [name]: {} },
    });
    const result = ok(`${name} --${name} a b`);
    expect(result.command).toEqual([name]);
    expect([own(result.values), own(result.levels[0]), own(result.sources)]).toEqual([
      ["a", "b"],
      ["a", "b"],
      "argv",
    ]);
    expect(Object.getPrototypeOf(result.values)).toBe(Object.prototype);
    expect(formatState(cli, result)).toContain(`${name} = ["a", "b"] (argv)`);
    expect(own(ok("").values)).toEqual([]);
    expect(own(ok("", { [name]: "c d" }).values)).toEqual(["c", "d"]);
    expect((await run(`help ${name}`)).stdout).toContain(`--${name}`);
  });

  test("can be an operand", () => {
    expect(own(app({ args: [{ name }] }).values("a"))).toBe("a");
  });
});

describe("an echoed word", () => {
  const CODES = "\x1b[2J\x07\r\n\x9b\u202e";
  const SHOWN = String.raw`\x1b[2J\x07\r\n\x9b\u202e`;
  const { cli, ok, messages } = app({
    options: {
      name: {},
      port: { type: "int", env: "PORT" },
      url: {
        parse(text) {
          throw new Error(text);
        },
      },
    },
    commands: { get: {}, lax: { unknown: "warn" } },
  });

  test.each([
    ["an unknown option", () => messages([`--${CODES}`])[0]],
    ["an unknown command", () => messages([CODES])[0]],
    ["a surplus operand", () => messages(["get", CODES])[0]],
    ["a value", () => messages(["--port", CODES])[0]],
    ["a variable", () => messages([], { PORT: CODES })[0]],
    ["a parser's complaint", () => messages(["--url", CODES])[0]],
    ["a warning", () => ok(["lax", CODES]).warnings[0].message],
  ])("has its control codes escaped in %s", (_, message) => {
    expect(message()).toContain(SHOWN);
    expect(message()).toMatch(/^[ -~]*$/);
  });

  test("has them escaped in the state dump", () => {
    expect(formatState(cli, ok(["--name", CODES]))).toMatch(/^[ -~\n]*$/);
  });

  test("is cut if it would flood the screen", () => {
    expect(messages(["x".repeat(1_000_000)])[0].length).toBeLessThan(300);
  });
});

describe("100,000", () => {
  const COUNT = 100_000;
  const many = (word) => Array(COUNT).fill(word);
  const schema = {
    options: { verbose: { short: "v", type: "count" }, tag: { nargs: "*", delimiter: "," } },
    args: [{ name: "files", nargs: "*" }],
  };
  const { values, run } = app(schema);

  test("operands", () => expect(values(many("x")).files).toHaveLength(COUNT));
  test("options", () => expect(values(many("--tag=x")).tag).toHaveLength(COUNT));
  test("values of one option", () => expect(values(["--tag", ...many("x")]).tag).toHaveLength(COUNT));
  test("items in one word", () => expect(values([`--tag=${many("x")}`]).tag).toHaveLength(COUNT));
  test("letters in one cluster", () => expect(values([`-${"v".repeat(COUNT)}`]).verbose).toBe(COUNT));
  test("kept words", () => expect(app({ unknown: "keep" }).ok(many("-x")).rest).toHaveLength(COUNT));
  test("errors", async () => expect((await run(many("-x"))).stderr).toMatch(/99,?996/));
});
