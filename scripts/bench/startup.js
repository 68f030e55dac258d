// A whole run: import the library, define the command line, parse one line.
import { equal } from "node:assert/strict";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createProgram, execute, mapValues, medians, newFolder, printTable } from "./measure.js";
import { LINE, large, small } from "./schemas.js";

function timedRun(library, schema) {
  const program = createProgram(library, schema);
  return () => {
    const { stdout, ms } = execute(program, LINE);
    equal(stdout, "southwest\n");
    return ms;
  };
}

export async function startup() {
  const libraries = ["argloom", "cac", "commander", "optique", "yargs"];
  const times = await medians(
    {
      ...mapValues(["empty", ...libraries], (library) => timedRun(library, small)),
      adopted: timedRun("cac", { ...small, isAdopted: true }),
      largeEmpty: timedRun("empty", large(500)),
      large: timedRun("argloom", large(500)),
      unchecked: timedRun("argloom-unchecked", large(500)),
    },
    101,
  );
  const added = (library) => times[library] - times.empty;
  printTable(
    `A run, over an empty script of ${times.empty.toFixed(1)} ms`,
    ["Library", "ms", "Times argloom's"],
    [
      ...libraries.map((library) => [
        library,
        added(library),
        (added(library) / added("argloom")).toFixed(2),
      ]),
      ["cac with argloom/cac", added("adopted"), (added("adopted") / added("argloom")).toFixed(2)],
      ["argloom, 500 commands, beyond reading their source", times.large - times.largeEmpty, ""],
      ["the same, with check: false", times.unchecked - times.largeEmpty, ""],
    ],
  );
  await command();
}

/** The binary takes part once `npm run binary` has built it. */
async function command() {
  const spec = join(newFolder(), "spec.json");
  writeFileSync(spec, JSON.stringify(small));
  const inRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
  const parse = (path) => () => execute(inRoot(path), ["parse", "--spec", spec, "--", ...LINE]).ms;
  const startOf = (node) => () => execute(node, ["-e", "0"]).ms;
  const pairs = { "the package": [parse("bin/argloom.js"), startOf(process.execPath)] };
  if (existsSync(inRoot("build/argloom")))
    pairs["the binary"] = [parse("build/argloom"), startOf(inRoot("scripts/binary/node_modules/.bin/node"))];
  const rows = [];
  for (const [name, [ours, node]] of Object.entries(pairs)) {
    const times = await medians({ ours, node }, 51);
    rows.push([name, times.ours, times.node, (times.ours / times.node).toFixed(2)]);
  }
  printTable("argloom parse", ["From", "ms", "`-e 0` of the same Node, ms", "Ratio"], rows);
}
