/** Asks a program for its help: with no shell, no input and no terminal, and within a time and a size. */
import { spawn } from "node:child_process";
import { decode } from "../../data/decode.js";
import type { Environment } from "../../schema/results.js";
import { errorCode, Failure, systemFailure } from "../../system/failure.js";
import { MAX_HELP_BYTES, TOO_LARGE } from "./limits.js";

/** English headings, and no pager. */
const PLAIN_OUTPUT = { LANGUAGE: "en", NO_COLOR: "1", PAGER: "cat", MANPAGER: "cat", GIT_PAGER: "cat" };
const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** Windows has no process groups. */
const OWN_GROUP = process.platform !== "win32";

/** Many programs print help to standard error or exit with a failure, so neither counts against it. */
export function askForHelp(
  tool: string,
  path: readonly string[],
  env: Environment,
  milliseconds: number,
): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = spawn(tool, [...path, "--help"], {
      env: { ...env, ...PLAIN_OUTPUT },
      stdio: ["ignore", "pipe", "pipe"],
      detached: OWN_GROUP,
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
      process.kill(process.pid, signal);
    }

    function finish(failure?: Failure): void {
      clearTimeout(timer);
      for (const signal of ENDING_SIGNALS) process.off(signal, passOn);
      if (failure === undefined) {
        const [output = "", errors = ""] = [stdout, stderr].map(
          (chunks) => decode(Buffer.concat(chunks)).text,
        );
        // A banner on one stream must not hide the help on the other.
        resolve(/usage|^ +-/im.test(output) || errors.trim() === "" ? output : errors);
        return;
      }
      endGroup();
      child.stdout?.destroy();
      child.stderr?.destroy();
      reject(failure);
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
