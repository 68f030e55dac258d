import { expect, test, vi } from "vitest";
import { run as runProgram } from "../../src/index.js";
import { app } from "../support/parsing.js";

const options = { port: { type: "int", env: "PORT" }, old: { type: "boolean", deprecated: true } };

test("only the named command's handler runs, and it is awaited", async () => {
  const root = vi.fn();
  const { run } = app({
    options,
    run: root,
    commands: {
      serve: {
        async run({ command, values, sources, env, stdout }) {
          await new Promise(setImmediate);
          stdout.write(`${command} ${values.port} ${sources.port} ${env.PORT}`);
        },
      },
    },
  });
  expect(await run("serve", { env: { PORT: "0x10" } })).toEqual({
    code: 0,
    stdout: "serve 16 env 0x10",
    stderr: "",
  });
  expect(root).not.toHaveBeenCalled();
});

test("errors go to stderr with the usage line, and the exit code is 2", async () => {
  const handler = vi.fn();
  const { stderr, ...rest } = await app({ options, run: handler }).run("--port x --nope");
  expect(rest).toEqual({ code: 2, exitCode: 2, stdout: "" });
  expect(stderr).toMatch(/^error: invalid value 'x'.*\nerror: unknown option '--nope'\n\nUsage: app /);
  expect(handler).not.toHaveBeenCalled();
});

test("warnings go to stderr, and the handler still runs", async () => {
  const { run } = app({ options, run: ({ stdout }) => stdout.write("ran") });
  expect(await run("--old")).toEqual({ code: 0, stdout: "ran", stderr: "warning: --old is deprecated\n" });
});

test("a handler fails by setting the exit code", async () => {
  const { run } = app({ run: () => (process.exitCode = 3) });
  expect(await run("")).toMatchObject({ code: 3, exitCode: 3 });
});

test("an earlier exit code is kept, but is not this run's", async () => {
  process.exitCode = 4;
  expect(await app({ run() {} }).run("")).toMatchObject({ code: 0, exitCode: 4 });
});

test("what a handler throws is the caller's", async () => {
  await expect(app({ run: () => Promise.reject(new Error("boom")) }).run("")).rejects.toThrow("boom");
});

test("a command that only groups others shows them", async () => {
  const { code, stdout } = await app({ commands: { remote: { commands: { add: {} } } } }).run("remote");
  expect(code).toBe(0);
  expect(stdout).toMatch(/Usage: app remote .*\badd\b/s);
});

test("the hooks take the place of printing", async () => {
  const hooks = { onHelp: vi.fn(), onError: vi.fn() };
  const { run } = app({ commands: { get: {} } });
  expect(await run("get -h", hooks)).toMatchObject({ code: 0, stdout: "" });
  expect(await run("get x", hooks)).toMatchObject({ code: 2, stderr: "" });
  const notice = { command: ["get"], text: expect.stringContaining("Usage: app get") };
  expect(hooks.onHelp.mock.calls).toEqual([[notice]]);
  expect(hooks.onError.mock.calls).toEqual([
    [{ ...notice, errors: [{ code: "unexpected-argument", message: "unexpected argument 'x'", index: 1 }] }],
  ]);
});

test("words in place of the options are refused", async () => {
  await expect(runProgram(app({}).cli, ["--help"])).rejects.toThrow("run(cli, { argv })");
});
