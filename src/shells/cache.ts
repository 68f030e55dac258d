/** The text of the files in the table cache; see docs/protocol.md. `builtins/cache.ts` puts them on the disk. */
import type { TableShell } from "../model/builtins.js";
import type { Model } from "../model/model.js";
import { compileFor, type ShellCode } from "./compile.js";
import { DESCRIPTORS } from "./descriptors.js";
import { numberFor } from "./ids.js";
import { cacheName } from "./protocol.js";
import refresh from "./sh/refresh.sh?raw";
import type { Table } from "./tables.js";
import { fill, withoutLintNotes } from "./template.js";

/** The copy of a program that some tables came from. */
export interface Origin {
  /** The real path of the file that runs. */
  readonly file: string;
  /** When that was last changed. */
  readonly changed: number;
  /** The file's folder, if a change there means that the file may be another. */
  readonly folder: string | undefined;
  /** The current folder, if the tables hold there alone. */
  readonly directory: string | undefined;
}

export interface CachedCopy {
  /** Stands for the origin's file and directory. A newer copy with the same key replaces this one. */
  readonly key: string;
  /** The key, `_`, and digits that stand for the content. It names the copy's folder. */
  readonly id: string;
  /** By name, in the order in which to write them. */
  readonly files: ReadonlyMap<string, string>;
  /** What a loader evaluates once the files are written. */
  readonly reply: string;
}

/** Tables are read in parts of about this many characters, so that a Tab reads little more than it needs. */
const PART_SIZE = 6000;

/** Ends every file. A shell cannot parse one that was cut short in silence, so it looks for this first. */
const WHOLE = "#argloom-whole\n";

/** The way from the user's cache folder to the tables for one shell. */
export function cachePath(name: string, shell: TableShell): string {
  return `argloom/${cacheName(name)}/${shell}`;
}

export function cachedCopy(model: Model, shell: TableShell, origin: Origin): CachedCopy {
  const { syntax, cache } = DESCRIPTORS[shell];
  const code = compileFor(model, shell);
  const parts = splitIntoParts(code);
  const key = numberFor(JSON.stringify([origin.file, origin.directory]));
  const id = `${key}_${numberFor(JSON.stringify([origin, code.prefix, cache, refresh]))}`;
  const marks = {
    KEY: key,
    COPY: id,
    SHELL: shell,
    TABLES: code.prefix,
    __FILE__: syntax.quote(origin.file),
    __FOLDER__: syntax.quote(origin.folder ?? ""),
    __DIRECTORY__: syntax.quote(origin.directory ?? ""),
    __COMPLETE__: code.complete,
    __REFRESH__: syntax.quote(withoutLintNotes(refresh)),
    __PARTS__: [...parts.keys()].reverse().join(" "),
  };
  const main = `${code.walker}\n${fill(withoutLintNotes(cache.entry), marks)}`;
  const texts = [["check", fill(withoutLintNotes(cache.check), marks)], ...parts, ["main", main]];
  return {
    key,
    id,
    files: new Map(texts.map(([name, text]) => [String(name), text + WHOLE])),
    reply:
      main +
      syntax.assignment("argloom_entry", `_argloom_${id}`, "caller") +
      syntax.assignment("argloom_cached", "1", "caller"),
  };
}

/** The file that a loader reads on each Tab. The first check that passes sets `argloom_entry`. */
export function cacheIndex(checks: readonly string[]): string {
  return checks.map((check) => (check.endsWith(WHOLE) ? check.slice(0, -WHOLE.length) : "")).join("") + WHOLE;
}

/** Runs of tables, by the number of the first. Each comes with the tables that its own call. */
function splitIntoParts({ tables, functions }: ShellCode): Map<number, string> {
  const runs: Set<number>[] = [];
  let size = Infinity;
  functions.forEach(({ length }, number) => {
    size += length;
    if (size > PART_SIZE) {
      runs.push(new Set());
      size = length;
    }
    runs.at(-1)?.add(number);
  });
  return new Map(
    runs.map((run) => {
      for (const number of run) for (const called of calledBy(tables[number])) run.add(called);
      const numbers = [...run];
      return [numbers[0] ?? 0, numbers.map((number) => functions[number]).join("")];
    }),
  );
}

function calledBy({ cases, fallback }: Table = { cases: [] }): number[] {
  const statements = cases.flatMap((each) => each.statements);
  return [...statements.flatMap((each) => (each.kind === "call" ? each.table : [])), fallback ?? []].flat();
}
