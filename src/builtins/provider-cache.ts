/** Keeps providers' answers for `complete`, in the files and the form that `shells/sh/ask.sh` uses. */
import { readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import type { Candidate } from "../complete/candidate.js";
import type { Question } from "../complete/complete.js";
import type { Environment } from "../schema/results.js";
import { type Caching, logOf } from "../shells/provider.js";
import { errorCode, Failure } from "../system/failure.js";
import { writeAtomically } from "../system/files.js";

const SEPARATOR = "\x1f";
const MOST_ENTRIES = 16;

export interface CacheEntry {
  /** The rows that were kept, if they are still good. */
  readonly rows: readonly string[] | undefined;
  keep(candidates: readonly Candidate[]): void;
}

/** Undefined if the answer may hold a secret, or has nowhere to go. `code` tells one provider from its next version. */
export function cacheEntryFor(
  { scanner, typed }: Question,
  { lifetime, file, variables, secrets }: Caching,
  code: string,
  env: Environment,
): CacheEntry | undefined {
  const given = [
    ...logOf(scanner),
    ...variables.flatMap((name) => (env[name] ? `${name}=${env[name]}` : [])),
  ];
  if (file === undefined || given.some((text) => secrets.includes(text.replace(/=.*/s, ""))))
    return undefined;
  return unlessFailing(() => {
    const { XDG_CACHE_HOME = "", HOME } = env;
    const path = join(isAbsolute(XDG_CACHE_HOME) ? XDG_CACHE_HOME : join(HOME || homedir(), ".cache"), file);
    const key = JSON.stringify([code, scanner.command.path, process.cwd(), typed, given]);
    const now = Math.floor(Date.now() / 1000);
    const entries = unlessFailing(() => readOwnLines(path)) ?? [];
    const [, time, ...rows] =
      entries.find((entry) => entry.startsWith(key + SEPARATOR))?.split(SEPARATOR) ?? [];
    const age = now - Number(time);
    return {
      rows: age >= 0 && age < lifetime ? rows : undefined,
      keep(candidates) {
        const entry = [key, now, ...candidates.map(({ value, help }) => `${value}\t${help}`)].join(SEPARATOR);
        const text = [entry, ...entries].slice(0, MOST_ENTRIES).join("\n");
        unlessFailing(() => writeAtomically(path, `${text}\n`, 0o700));
      },
    };
  });
}

function readOwnLines(path: string): string[] {
  const status = statSync(path);
  const isOwn = status.isFile() && status.uid === (process.geteuid?.() ?? status.uid);
  return isOwn ? readFileSync(path, "utf8").split("\n").slice(0, -1) : [];
}

/** Tab works without the cache, so trouble with the disk or the current folder only turns it off. */
function unlessFailing<Result>(task: () => Result): Result | undefined {
  try {
    return task();
  } catch (error) {
    if (error instanceof Failure || errorCode(error) !== undefined) return undefined;
    throw error;
  }
}
