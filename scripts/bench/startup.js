// A whole run: import the library, define the command line, parse one line.
import { equal } from "node:assert/strict";
import { createProgram, execute, mapValues, medians, printTable } from "./measure.js";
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
      largeEmpty: timedRun("empty", large(500)),
      large: timedRun("argloom", large(500)),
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
      ["argloom, 500 commands, beyond reading their source", times.large - times.largeEmpty, ""],
    ],
  );
}
