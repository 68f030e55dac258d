/** Which shell the user means when they name none. */
import { spawnSync } from "node:child_process";
import { SHELLS, type Shell } from "../../model/builtins.js";
import { DESCRIPTORS } from "../../shells/descriptors.js";
import { Failure } from "../../system/failure.js";
import type { Host } from "../../system/host.js";
import { listed, quoted } from "../../text/printable.js";

/** The shell at whose prompt the command was typed, which need not be the login shell; or else that one. */
export function detectShell({ env, stdout }: Host): Shell {
  const shell = shellAt(stdout.isTTY ? promptingProgram() : undefined) ?? shellAt(env.SHELL);
  if (shell !== undefined) return shell;
  const cause = env.SHELL ? `SHELL is ${quoted(env.SHELL)}` : "SHELL is not set";
  throw new Failure(`cannot tell which shell you mean, as ${cause}; name one of ${listed(SHELLS)}`);
}

export function promptingProgram(): string | undefined {
  const { stdout } = spawnSync("ps", ["-o", "args=", "-p", String(process.ppid)], { encoding: "utf8" });
  const [program, ...words] = stdout?.trim().split(/\s+/) ?? [];
  // A shell with an operand is running a script, or a command for npm or make.
  return words.every((word) => word.startsWith("-")) ? program : undefined;
}

/** Also knows `-zsh` (a login shell), `zsh-5.9` and `bash.exe`. */
export function executableName(path: string): string {
  return /(?:^|[\\/])-?([a-z]+)[-.\d]*(?:\.exe)?$/.exec(path)?.[1] ?? "";
}

function shellAt(path = ""): Shell | undefined {
  return SHELLS.find((shell) => DESCRIPTORS[shell].executables.includes(executableName(path)));
}
