/**
 * Tells what a shell's start-up files do by reading them, as running them could do anything. It sees only
 * what is plainly written. A miss costs no more than a block that was not needed.
 */
import { readFileSync, realpathSync, statSync } from "node:fs";
import { isAbsolute } from "node:path";

export type Variables = Readonly<Record<string, string>>;

export interface Startup {
  /** Real paths. */
  readonly files: ReadonlySet<string>;
  /** In the order that they run, without comments and quotes, and with `~` and the known variables filled in. */
  readonly lines: readonly string[];
}

/** Reads the files, and those that they load. */
export function readStartup(paths: readonly string[], variables: Variables): Startup {
  const files = new Set<string>();
  const linesOf = (path: string): string[] => {
    const file = isAbsolute(path) ? regularFile(path) : undefined;
    if (file === undefined || files.has(file.path)) return [];
    files.add(file.path);
    return file.text.split("\n").flatMap((written) => {
      const line = simplify(written, variables);
      const loaded = /(?:^|[\s;&|{])(?:\.|source)\s+([^\s;&|]+)/.exec(line)?.[1];
      return loaded === undefined ? line : [line, ...linesOf(loaded)];
    });
  };
  return { lines: paths.flatMap(linesOf), files };
}

export function regularFile(path: string): { path: string; text: string } | undefined {
  try {
    return statSync(path).isFile()
      ? { path: realpathSync(path), text: readFileSync(path, "utf8") }
      : undefined;
  } catch {
    return undefined;
  }
}

function simplify(line: string, variables: Variables): string {
  return line
    .replace(/(?:^|\s)#.*|["']/g, "")
    .replace(/(?<=^|[\s(=:])~(?=\/)/g, "$HOME")
    .replace(/\$(\w+)|\$\{(\w+)(?::-[^{}]*)?\}/g, (text, bare, braced) => {
      const name: string = bare ?? braced;
      return (Object.hasOwn(variables, name) && variables[name]) || text;
    });
}
