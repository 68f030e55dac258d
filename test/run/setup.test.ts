import { expect, test, vi } from "vitest";
import { defineCli, defineCommand, defineOptions, run } from "../../src/index.js";
import { app } from "../support/parsing.js";

function shop(handler, log = []) {
  const resource = (name) => ({ name, [Symbol.asyncDispose]: async () => log.push(`close ${name}`) });
  const setup = (name) => async (context) => {
    log.push(`open ${name} after ${context.app?.name}, tenant ${context.values.tenant}`);
    return resource(name);
  };
  const commands = { count: { options: { tenant: { default: "own" } }, run: handler } };
  return app({
    options: { tenant: { default: "acme" } },
    setup: setup("api"),
    commands: { db: { setup: setup("db"), commands } },
  });
}

const OPENED = ["open api after undefined, tenant acme", "open db after api, tenant acme"];

test("each setup runs root first, and is disposed in reverse after the handler", async () => {
  const log = [];
  await shop(({ app }) => log.push(`run with ${app.name}`), log).run("db count");
  expect(log).toEqual([...OPENED, "run with db", "close db", "close api"]);
});

test.each([
  ["throws", () => Promise.reject(new Error("boom"))],
  ["fails", ({ fail }) => fail("no")],
])("apps are disposed when the handler %s", async (_, handler) => {
  const log = [];
  await shop(handler, log)
    .run("db count")
    .catch(() => {});
  expect(log).toEqual([...OPENED, "close db", "close api"]);
});

test("an app that is handed on, whole or spread, is disposed once", async () => {
  const close = vi.fn();
  const seen = [];
  const leaf = {
    setup: ({ app }) => ({ ...app, more: true }),
    run: ({ app }) => seen.push(app.more, app.first),
  };
  const commands = { a: { setup: ({ app }) => app, commands: { b: { setup() {}, commands: { leaf } } } } };
  await app({ setup: () => ({ first: true, [Symbol.dispose]: close }), commands }).run("a b leaf");
  expect(seen).toEqual([true, true]);
  expect(close).toHaveBeenCalledTimes(1);
});

test.each(["--help", "db", "db count --nope", "completion bash", "complete -- d"])(
  "no setup runs for '%s'",
  async (line) => {
    const log = [];
    await shop(() => {}, log).run(line);
    expect(log).toEqual([]);
  },
);

test("an app given to run stands in for every setup, and is not disposed", async () => {
  const log = [];
  const fake = { name: "fake", [Symbol.dispose]: () => log.push("closed") };
  await shop(({ app }) => log.push(app.name), log).run("db count", { app: fake });
  expect(log).toEqual(["fake"]);
});

test("fail ends the handler, and prints as an error on the line does", async () => {
  const failing = (options) =>
    app({
      run({ fail, stdout }) {
        fail("not \x1b[31mready", options);
        stdout.write("went on");
      },
    }).run("");
  expect(await failing()).toEqual({
    code: 1,
    exitCode: 1,
    stdout: "",
    stderr: "error: not \\x1b[31mready\n",
  });
  expect(await failing({ exitCode: 7, usage: true })).toMatchObject({
    code: 7,
    stderr: expect.stringContaining("\nUsage: app"),
  });
});

test("fail keeps the lines of its message", async () => {
  const { stderr } = await app({ run: ({ fail }) => fail("no key\r\n  try: app login\n") }).run("");
  expect(stderr).toBe("error: no key\n  try: app login\n");
});

test.each([
  [3, 3],
  [null, 1],
  [256, 1],
])("fail with no message and the code %s prints nothing, and gives %i", async (exitCode, code) => {
  expect(await app({ run: ({ fail }) => fail("", { exitCode }) }).run("")).toMatchObject({
    code,
    stderr: "",
  });
});

test("setExitCode: false leaves the process's code alone, however the run fails", async () => {
  const commands = { fail: { run: ({ fail }) => fail("no") }, set: { run: () => (process.exitCode = 3) } };
  for (const [line, code] of Object.entries({ fail: 1, set: 3, nope: 2 })) {
    process.exitCode = 9;
    expect(await app({ commands }).run(line, { setExitCode: false })).toMatchObject({ code, exitCode: 9 });
  }
});

test("runs that overlap each get their own code", async () => {
  const pause = (turns) => new Promise((done) => setTimeout(done, turns));
  const commands = {
    good: { run: () => pause(20) },
    fail: { run: ({ fail }) => pause(1).then(() => fail("no", { exitCode: 7 })) },
    set: { run: () => pause(5).then(() => (process.exitCode = 3)) },
  };
  const cli = defineCli({ name: "app", commands });
  const all = (...words) =>
    Promise.all(words.map((word) => run(cli, { argv: [word], stderr: { write() {} } })));
  expect(await all("good", "nope")).toEqual([0, 2]);
  expect(process.exitCode).toBe(2);
  expect(await all("nope", "good", "fail", "set", "good")).toEqual([2, 0, 7, 3, 0]);
  expect(process.exitCode).toBe(3);
  process.exitCode = undefined;
});

test.each([true, false])(
  "a code that is set before a wait stays with its run; setExitCode: %s",
  async (setExitCode) => {
    const pause = (ms) => new Promise((done) => setTimeout(done, ms));
    const bad = () => {
      process.exitCode = 4;
      return pause(20);
    };
    const cli = defineCli({ name: "app", commands: { bad: { run: bad }, good: { run: () => pause(1) } } });
    const all = (...words) => Promise.all(words.map((word) => run(cli, { argv: [word], setExitCode })));
    expect([await all("bad", "good"), await all("good", "bad")]).toEqual([
      [4, 0],
      [0, 4],
    ]);
    expect(process.exitCode).toBe(setExitCode ? 4 : undefined);
    process.exitCode = undefined;
  },
);

test("a disposal that throws does not hide the handler's failure", async () => {
  const setup = () => ({ [Symbol.asyncDispose]: () => Promise.reject(new Error("stuck")) });
  expect(await app({ setup, run: ({ fail }) => fail("no", { exitCode: 7 }) }).run("")).toMatchObject({
    code: 7,
    stderr: "warning: cannot dispose of the app: stuck\nerror: no\n",
  });
  await expect(app({ setup, run() {} }).run("")).rejects.toThrow("stuck");
});

test("inherits is checked through a group, for options and for the app", () => {
  const base = defineCommand({ options: { port: { type: "int", default: 80 } }, setup: () => ({}) });
  const commands = { group: defineCommand({ commands: { heir: defineCommand({ inherits: base }) } }) };
  const define = (root) => () => defineCli({ name: "app", commands, ...root });
  expect(define(base)).not.toThrow();
  expect(define({ ...base, options: { port: { type: "uint16", required: true } } })).not.toThrow();
  expect(define({ options: base.options })).toThrow("heir.inherits: no command above this one has a 'setup'");
  expect(define({ setup: base.setup })).toThrow("inherits.port: no command above this one has this option");
  for (const port of [{ default: "80" }, { type: "int" }, { type: "int", nargs: "+" }]) {
    expect(define({ ...base, options: { port } })).toThrow(
      "inherits.port: the command above gives this option another type",
    );
  }
});

test("defineOptions finds a mistake where it is written, but leaves rules to defineCli", () => {
  expect(() => defineOptions({ port: { type: "int", default: "80" } })).toThrow(
    /^port\.default: expected an integer/,
  );
  const options = { key: { requires: ["cert"] } };
  expect(defineOptions(options)).toBe(options);
});

test("check: false skips the schema's check", () => {
  const schema = { name: "app", commands: { a: { sumary: "x" } } };
  expect(() => defineCli(schema)).toThrow("unknown key 'sumary'");
  expect(defineCli(schema, { check: false }).schema).toBe(schema);
});
