// What an author's code may do under argloom, on one runtime. `command` is the words that run a script there.
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { exec, ROOT, scratch } from "../support/command.js";
import { createProgram } from "../support/terminal.js";

const PROGRAM = `
import { spawn } from "node:child_process";
import { connect, createServer } from "node:net";
import { defineCli, run } from "argloom";
const later = (work) => () => void setTimeout(work, 20);
const deeds = {
  nothing() {},
  prints() { console.log("log"); console.info("info"); console.table([1]); process.stdout.write("write"); },
  "drops-a-rejection"() { Promise.reject(new Error("lost")); },
  ticks() { setInterval(() => console.log("tick"), 1); },
  connects: () => new Promise((done) => {
    const server = createServer((peer) => peer.unref()).listen(0, "127.0.0.1", () => connect(server.address().port, "127.0.0.1", done));
  }),
  spawns() { spawn("cat", { stdio: ["pipe", "ignore", "ignore"] }); },
  "exits-later": later(() => process.exit(7)),
  "throws-later": later(() => { throw new Error("late"); }),
  "rejects-later": later(async () => { await 0; console.log("late"); throw new Error("late"); }),
};
const parts = () => [process.exit, process.stdout.write, console.log, setTimeout];
const before = parts();
const listeners = process.listenerCount("uncaughtException");
const report = () => console.error(parts().every((part, n) => part === before[n]) ? "restored" : "replaced");
const complete = async (word) => (await deeds[word](), [word]);
await run(defineCli({ name: "tool", args: [{ name: "deed", complete }] }));
if (process.exit === before[0] && process.listenerCount("uncaughtException") !== listeners) console.error("listens");
report();
await new Promise((resolve) => setTimeout(resolve, 60));
report();
`;

const SPEC = `
import { defineCli, run } from "argloom";
console.log("banner");
setInterval(() => console.log("tick"), 1);
await run(defineCli({ name: "tool" as string, run: () => console.error("ran") }));
`;

export function testConfinement([runtime, ...flags], { restoresAlways }) {
  const program = createProgram(PROGRAM);
  // Deno imports only what a project declares.
  writeFileSync(join(dirname(program), "package.json"), '{ "dependencies": { "argloom": "*" } }');
  const start = (...args) =>
    exec(runtime, [...flags, ...args], {
      env: { HOME: scratch(), DO_NOT_TRACK: "1", DENO_NO_UPDATE_CHECK: "1" },
      timeout: 10_000,
    });

  test.each([
    ["nothing", true],
    ["prints", true],
    ["drops-a-rejection", true],
    ["ticks", restoresAlways],
    ["connects", restoresAlways],
    ["spawns", restoresAlways],
    ["exits-later", restoresAlways],
    ["throws-later", restoresAlways],
    ["rejects-later", restoresAlways],
  ])("a complete function that %s spoils neither the reply nor the process", (deed, restores) => {
    expect(start(program, "complete", "--", deed)).toEqual({
      status: 0,
      stdout: `${deed}\n:4\n`,
      stderr: (restores ? "restored\n" : "replaced\n").repeat(2),
    });
  });

  test("what a spec prints is not in its man page, and its timer does not hold the command", () => {
    const spec = join(scratch({ "cli.ts": SPEC }), "cli.ts");
    const { status, stdout, stderr } = start(join(ROOT, "bin/argloom.js"), "man", "--spec", spec);
    expect(stderr).toMatch(/^banner\n(tick\n)*$/);
    expect(stdout).toContain(".TH ");
    expect(stdout).not.toMatch(/banner|tick/);
    expect(status).toBe(0);
  });
}
