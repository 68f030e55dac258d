/** Runs a program for its output: in an empty folder, with no input and no terminal, and within a time and a size. */
import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { decode } from "../../data/decode.js";
import type { Environment } from "../../schema/results.js";
import { errorCode, Failure, systemFailure } from "../../system/failure.js";
import { launchOf } from "./launch.js";
import { MAX_HELP_BYTES, TOO_LARGE } from "./limits.js";

export interface Captured {
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs one program with these words. It throws a `Failure` if the program cannot start or does not end. */
export type Ask = (words: readonly string[]) => Promise<Captured>;

/** English headings, no pager, and a manual's paragraphs each on one line. */
const PLAIN_OUTPUT = {
  LANGUAGE: "en",
  NO_COLOR: "1",
  PAGER: "cat",
  MANPAGER: "cat",
  GIT_PAGER: "cat",
  MANWIDTH: "1000",
};
const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** Windows has no process groups. */
const OWN_GROUP = process.platform !== "win32";

/** Many programs exit with a failure after their help, so that does not count against one. */
export function capture(
  program: string,
  words: readonly string[],
  env: Environment,
  milliseconds: number,
): Promise<Captured> {
  return new Promise((resolve, reject) => {
    const { file, args, windowsVerbatimArguments } = launchOf(program, words, env);
    const cwd = emptyFolder();
    const removeFolder = (): void => rmSync(cwd, { recursive: true, force: true, maxRetries: 3 });
    const child = spawn(file, args, {
      cwd,
      env: { ...env, ...PLAIN_OUTPUT, PWD: cwd },
      stdio: ["ignore", "pipe", "pipe"],
      detached: OWN_GROUP,
      windowsVerbatimArguments,
    });
    const stdout: Buffer[] = [];
    const stderr: Buffer[] = [];
    let size = 0;
    const seconds = Math.max(1, Math.round(milliseconds / 1000));
    const timer = setTimeout(() => finish(new Failure(`it did not end within ${seconds} s`)), milliseconds);

    function endGroup(): void {
      try {
        if (child.pid !== undefined) process.kill(OWN_GROUP ? -child.pid : child.pid, "SIGKILL");
      } catch (error) {
        if (errorCode(error) !== "ESRCH" && errorCode(error) !== "EPERM") throw error;
      }
    }

    /** In a group of its own, the child gets no Ctrl-C from the terminal. */
    function passOn(signal: NodeJS.Signals): void {
      endGroup();
      removeFolder();
      process.kill(process.pid, signal);
    }

    function finish(failure?: Failure): void {
      clearTimeout(timer);
      for (const signal of ENDING_SIGNALS) process.off(signal, passOn);
      const textOf = (chunks: Buffer[]): string => decode(Buffer.concat(chunks)).text;
      if (failure === undefined) resolve({ stdout: textOf(stdout), stderr: textOf(stderr) });
      else {
        endGroup();
        child.stdout?.destroy();
        child.stderr?.destroy();
        reject(failure);
      }
      removeFolder();
    }

    const collectInto = (chunks: Buffer[]) => (chunk: Buffer) => {
      size += chunk.length;
      if (size > MAX_HELP_BYTES) finish(new Failure(`its output ${TOO_LARGE}`));
      else chunks.push(chunk);
    };

    for (const signal of ENDING_SIGNALS) process.once(signal, passOn);
    child.stdout?.on("data", collectInto(stdout));
    child.stderr?.on("data", collectInto(stderr));
    child.on("error", (error) => finish(systemFailure("run it", error)));
    child.on("close", () => finish());
  });
}

function emptyFolder(): string {
  try {
    return mkdtempSync(join(tmpdir(), "argloom-import-"));
  } catch (error) {
    throw systemFailure("make a temporary folder", error);
  }
}
