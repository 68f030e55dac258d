import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { parse } from "yaml";
import { ARGLOOM, argloom, CLEAN_ENV, exec, scratch } from "../support/command.js";

/** A program that logs each call, and answers with `cases`, the body of a shell `case` on its arguments. */
function createTool(cases) {
  const folder = scratch({ tool: `#!/bin/sh\necho "$*" >>"$0.log"\ncase "$*" in\n${cases}\nesac\n` });
  const tool = join(folder, "tool");
  chmodSync(tool, 0o755);
  return { tool, calls: () => readFileSync(`${tool}.log`, "utf8").trimEnd().split("\n") };
}

const LIST = String.raw`printf 'Usage: tool %s <command>\n\nCommands:\n  a  First\n  b  Second\n' "$*"`;
const HANG = 'sleep 600 & echo $! >"$0.pid"; wait';

function isRunning(tool) {
  const pid = readFileSync(`${tool}.pid`, "utf8").trim();
  return /^\s*[^Z\s]/.test(exec("ps", ["-o", "stat=", "-p", pid]).stdout);
}

test("reads each subcommand, with no input, from either stream and with any exit code", () => {
  const { tool, calls } = createTool(String.raw`
    --help) ${LIST} ;;
    a*) cat; printf 'Usage: tool a\n\n  --from-a  Help\n' ;;
    b*) echo banner; printf 'Usage: tool b\n\n  --from-b  Help\n' >&2; exit 2 ;;`);
  const { status, stdout, stderr } = argloom(["import", "--run", tool], { input: "  --from-stdin  Help\n" });
  const { name, commands } = parse(stdout);
  expect({ status, stderr, name }).toEqual({ status: 0, stderr: "", name: "tool" });
  expect([commands.a, commands.b].map(({ options }) => Object.keys(options))).toEqual([
    ["from-a"],
    ["from-b"],
  ]);
  expect(calls()).toEqual(["--help", "a --help", "b --help"]);
});

test.each([
  [["--depth", "1"], 3, "it lies below --depth 1: a a, a b, b a, b b"],
  [["--limit", "3"], 4, "--limit 3 was reached: a b, b a, b b, a a a, a a b"],
])("%j ends a tree with no end", (limit, count, warning) => {
  const { tool, calls } = createTool(`*) ${LIST} ;;`);
  const { status, stderr } = argloom(["import", "--run", tool, ...limit]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: `warning: not read, as ${warning}\n` });
  expect(calls()).toHaveLength(count);
});

test("ends a subcommand that hangs, with its children, and still prints the draft", async () => {
  const { tool } = createTool(`--help) ${LIST} ;;\n*) ${HANG} ;;`);
  const { status, stdout, stderr } = argloom(["import", "--run", tool, "--timeout", "3"]);
  expect(status).toBe(0);
  expect(Object.keys(parse(stdout).commands)).toEqual(["a", "b"]);
  expect(stderr).toMatch(/it did not end within \d s: a\n.*--timeout 3 ran out: b\n/);
  await vi.waitFor(() => expect(isRunning(tool)).toBe(false), 30_000);
});

test("takes the program with it when it is interrupted", async () => {
  const { tool } = createTool(`*) ${HANG} ;;`);
  const child = spawn(ARGLOOM, ["import", "--run", tool], { env: CLEAN_ENV });
  await vi.waitFor(() => expect(isRunning(tool)).toBe(true), 30_000);
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
  await vi.waitFor(() => expect(isRunning(tool)).toBe(false), 30_000);
});

test("refuses output with no end", () => {
  const { status, stderr } = argloom(["import", "--run", createTool("*) yes ;;").tool]);
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining("larger than 1 MB") });
});

test("gives the name to no shell", () => {
  expect(argloom(["import", "--run", "echo hi"])).toEqual({
    status: 1,
    stdout: "",
    stderr: "error: echo hi --help: cannot run it: no such file or directory\n",
  });
});
