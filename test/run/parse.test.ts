import { afterEach, expect, test, vi } from "vitest";
import { defineCli, parse } from "../../src/index.js";

const handler = vi.fn();
const cli = defineCli({ name: "app", version: "1.0", options: { port: { env: "APP_PORT" } }, run: handler });

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test("a good line gives every part of a result", () => {
  expect(parse(cli, ["--port", "80"])).toStrictEqual({
    status: "ok",
    command: [],
    commandPath: "",
    values: { port: "80" },
    sources: { port: "argv" },
    levels: [{ port: "80" }],
    rest: [],
    warnings: [],
  });
});

test("it never prints, sets the exit code or calls a handler", () => {
  const writes = [vi.spyOn(process.stdout, "write"), vi.spyOn(process.stderr, "write")];
  const results = [[], ["--nope"], ["--help"], ["--version"]].map((argv) => parse(cli, argv));
  expect(results.map(({ status }) => status)).toEqual(["ok", "error", "help", "version"]);
  for (const spy of [...writes, handler]) expect(spy).not.toHaveBeenCalled();
  expect(process.exitCode).toBeUndefined();
});

test("it reads the process's environment, unless it is given another", () => {
  vi.stubEnv("APP_PORT", "80");
  expect(parse(cli, []).values.port).toBe("80");
  expect(parse(cli, [], { env: {} }).values.port).toBeUndefined();
});

test("a built-in command is an error, as only run can answer it", () => {
  expect(parse(cli, ["completion", "zsh"]).errors[0].message).toContain("run() answers");
});

test("a call with the wrong arguments says so", () => {
  expect(() => parse(cli.schema, [])).toThrow("expected a program made by defineCli");
  expect(() => parse(cli, "--port 80")).toThrow("expected argv to be a list of words");
});
