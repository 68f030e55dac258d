// Running and timing programs, and printing the results.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Nothing else of the caller's environment is passed on: some variables slow Node's start. */
export const ENV = {
  PATH: process.env.PATH,
  LANG: process.platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8",
};

const root = mkdtempSync(join(tmpdir(), "argloom-bench-"));
process.on("exit", () => rmSync(root, { recursive: true, force: true }));
let folders = 0;

export function newFolder() {
  const folder = join(root, String(folders++));
  mkdirSync(folder);
  return folder;
}

/** An executable named as the schema says, which holds the schema and hands it to one of `programs/`. */
export function createProgram(library, schema) {
  const folder = newFolder();
  const source = `#!${process.execPath}
import { main } from "${new URL(`programs/${library}.js`, import.meta.url)}";
await main(${JSON.stringify(schema)});`;
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  writeFileSync(join(folder, schema.name), source, { mode: 0o755 });
  return join(folder, schema.name);
}

export function execute(program, args, env = {}) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, {
    env: { ...ENV, ...env },
    encoding: "utf8",
    maxBuffer: 1 << 30,
  });
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed:\n${stderr}`);
  return { stdout, stderr, ms: performance.now() - start };
}

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

/** The median of each task's figures. The tasks take turns, so a busy spell on the machine slows them all. */
export async function medians(tasks, rounds) {
  const figures = Object.fromEntries(Object.keys(tasks).map((name) => [name, []]));
  for (let round = -1; round < rounds; round++) {
    for (const [name, task] of Object.entries(tasks)) {
      const figure = await task();
      if (round >= 0) figures[name].push(figure);
    }
  }
  return Object.fromEntries(Object.entries(figures).map(([name, each]) => [name, median(each)]));
}

export function mapValues(names, make) {
  return Object.fromEntries(names.map((name) => [name, make(name)]));
}

export function printTable(title, header, rows) {
  const cells = (row) =>
    row.map((cell) => (typeof cell === "number" ? cell.toFixed(Math.abs(cell) < 100 ? 1 : 0) : cell));
  const lines = [header, header.map(() => "---"), ...rows].map((row) => `| ${cells(row).join(" | ")} |`);
  console.log(`\n## ${title}\n\n${lines.join("\n")}`);
}
