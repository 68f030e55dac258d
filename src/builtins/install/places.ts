/** Where each shell looks for a program's completion script. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import type { TableShell } from "../../model/builtins.js";
import type { Environment } from "../../schema/results.js";
import { Failure } from "../../system/failure.js";
import { readStartup, regularFile } from "./startup.js";

export interface Place {
  readonly script: string;
  /** The start-up file that must load the script, unless the shell finds it unaided. */
  readonly loadedBy: string | undefined;
  /** Every start-up file in which an install may have left a block. */
  readonly startupFiles: readonly string[];
}

export interface User {
  readonly home: string;
  readonly env: Environment;
  readonly platform: NodeJS.Platform;
}

export function userOf(env: Environment): User {
  const home = absolute(env.HOME ?? env.USERPROFILE);
  if (home === undefined)
    throw new Failure("cannot find your home folder: HOME is not set to an absolute path");
  return { home, env, platform: process.platform };
}

export const PLACES: Readonly<Record<TableShell, (name: string, user: User) => Place>> = {
  bash: bashPlace,
  zsh: zshPlace,
  fish: fishPlace,
};

const BASH_LOGIN_FILES = [".bash_profile", ".bash_login", ".profile"] as const;

function bashPlace(name: string, user: User): Place {
  const { home, env, platform } = user;
  const folder =
    absolute(env.BASH_COMPLETION_USER_DIR?.split(":")[0]) ?? join(dataHome(user), "bash-completion");
  const bashrc = join(home, ".bashrc");
  const loginFiles = BASH_LOGIN_FILES.map((file) => join(home, file));
  // Terminals on macOS start login shells, which read the first of the login files and never .bashrc.
  const first =
    platform === "darwin" ? (loginFiles.find(existsSync) ?? join(home, BASH_LOGIN_FILES[0])) : bashrc;
  const system = platform === "darwin" ? "/etc/profile" : "/etc/bash.bashrc";
  const { files, lines } = readStartup([system, first], { HOME: home });

  // bash-completion loads scripts on demand from 2.2 on. Up to 2.11, it splits and globs the folder's path.
  const searched =
    env.BASH_COMPLETION_USER_DIR || join(env.XDG_DATA_HOME || dataHome(user), "bash-completion");
  const found =
    searched === folder &&
    !/[\s*?[\\]/.test(folder) &&
    lines.some((line) => line.includes("${BASH_COMPLETION_USER_DIR"));
  const rc = files.has(regularFile(bashrc)?.path ?? "") ? bashrc : first;
  return {
    script: join(folder, "completions", name),
    loadedBy: found ? undefined : rc,
    startupFiles: [bashrc, ...loginFiles],
  };
}

function zshPlace(name: string, user: User): Place {
  const folder = join(dataHome(user), "zsh", "site-functions");
  const dotFolder = zshDotFolder(user);
  const zshrc = join(dotFolder, ".zshrc");
  const variables = {
    HOME: user.home,
    ZDOTDIR: dotFolder,
    XDG_DATA_HOME: absolute(user.env.XDG_DATA_HOME) ?? "",
  };
  const { lines } = readStartup([join(dotFolder, ".zshenv"), zshrc], variables);

  // No folder of a user's is on fpath unless they put it there. compinit -C trusts its cache, and misses new files.
  const added = lines.findIndex(
    (line) => /\bfpath\+?=/.test(line) && line.split(/[\s()=;]/).includes(folder),
  );
  const compinits = lines.slice(added + 1).filter((line) => /(?:^|[;&])\s*compinit(?![\w-])/.test(line));
  const found = added >= 0 && compinits.length > 0 && !compinits.some((line) => /\s-\w*C/.test(line));
  return { script: join(folder, `_${name}`), loadedBy: found ? undefined : zshrc, startupFiles: [zshrc] };
}

/** .zshenv often sets ZDOTDIR without exporting it. It is the one file that zsh reads for a command. */
function zshDotFolder({ home, env }: User): string {
  const { stdout } = spawnSync("zsh", ["-c", 'printf "\\0%s\\0" "$ZDOTDIR"'], {
    env,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "ignore"],
    timeout: 5000,
  });
  return absolute(stdout?.split("\0").at(-2)) ?? absolute(env.ZDOTDIR) ?? home;
}

function fishPlace(name: string, { home, env }: User): Place {
  const configHome = absolute(env.XDG_CONFIG_HOME) ?? join(home, ".config");
  return {
    script: join(configHome, "fish", "completions", `${name}.fish`),
    loadedBy: undefined,
    startupFiles: [],
  };
}

function dataHome({ home, env }: User): string {
  return absolute(env.XDG_DATA_HOME) ?? join(home, ".local", "share");
}

/** The XDG specification says to ignore a relative path. */
function absolute(path: string | undefined): string | undefined {
  return path !== undefined && isAbsolute(path) ? path : undefined;
}
