// A program for the tests of scripts that call it on each Tab.
import { createProgram } from "./terminal.js";

export const SCHEMA = {
  name: "ship",
  commands: {
    deploy: {
      summary: "Send it: now",
      options: {
        region: { choices: ["eu-west", "us-east"], help: "Where to" },
        label: {
          complete: ["two words", "it's", "db:main", "me@host", "key=", "back\\slash", "é😀x"],
        },
        config: { type: "file", extensions: ["yaml"] },
        log: { type: "file" },
        port: { type: "int" },
        next: { type: "boolean", short: "n" },
      },
    },
    destroy: {},
  },
};

export const FILES = { "app.yaml": "", "app.txt": "", "notes.log": "", "sub/deep.yaml": "" };

export function createShip(preamble = "") {
  return createProgram(`
    import { defineCli, run } from "argloom";
    ${preamble}
    await run(defineCli(${JSON.stringify(SCHEMA)}));
  `);
}
