// Runs the docs commands within the test's process, in a folder of their own.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { program } from "../../../src/cli/program.js";
import { run } from "../../../src/run/run.js";
import { Failure } from "../../../src/system/failure.js";
import { scratch } from "../../support/command.js";
import { SHIP } from "./ship.js";

/** `@` at the start of an argument, and in what is printed, stands for the folder. */
export function project(files = {}) {
  const folder = scratch({ "ship.json": JSON.stringify({ ...SHIP, date: undefined }), ...files });
  const path = (name) => join(folder, name);
  return {
    folder,
    path,
    read: (name, encoding = "utf8") => readFileSync(path(name), encoding),
    write: (name, content) => writeFileSync(path(name), content),
    list: (name) => readdirSync(path(name)).sort(),
    respec: (changes) =>
      writeFileSync(path("ship.json"), JSON.stringify({ ...SHIP, date: undefined, ...changes })),
    /** Returns what was printed, or the message of the failure. */
    async argloom(line, env = {}) {
      const argv = `${line} --spec @/ship.json`.split(" ").map((word) => word.replace(/^@/, folder));
      let printed = "";
      const output = { write: (text) => (printed += text) };
      try {
        await run(program, { argv, env, stdout: output, stderr: output });
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        printed += `error: ${error.message}`;
      }
      return printed.replaceAll(folder, "@");
    },
  };
}
