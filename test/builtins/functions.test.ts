// A completion function that misbehaves costs only its own candidates.
import { expect, test } from "vitest";
import { exec } from "../support/command.js";
import { createProgram } from "../support/terminal.js";

const program = createProgram(`
import { defineCli, run } from "argloom";
const functions = {
  sync: (word, { port }) => [word + typeof port + port, { value: "x2", help: "Two\\nlines" }, "other"],
  async: async () => ["xa"],
  throws() { throw new Error("no network"); },
  rejects: () => Promise.reject(new Error("no network")),
  "throws-later": () => new Promise(() => setTimeout(() => { throw new Error("late"); })),
  prints() { console.log("noise"); process.stdout.write(":1\\n"); return ["xp"]; },
  "returns-junk": () => 5,
  waits: () => new Promise((resolve) => setTimeout(resolve, 1e6)),
  spins() { for (;;); },
};
const commands = Object.entries(functions).map(([name, complete]) => [
  name,
  { args: [{ name: "thing", complete }], commands: { xsub: {} } },
]);
await run(defineCli({ name: "tool", options: { port: { type: "int", default: 80 } }, commands: Object.fromEntries(commands) }));
`);

const reply = (words, env) => exec(program, ["complete", "--", ...words], { env });

test("a function gets the typed word and the parsed values, and its answer is matched against the word", () => {
  expect(reply(["--port", "0x10", "sync", "x"]).stdout).toBe("xsub\nxnumber16\nx2\tTwo lines\n:36\n");
  expect(reply(["async", "x"]).stdout).toBe("xsub\nxa\n:36\n");
});

test("what a function prints stays out of the reply", () => {
  expect(reply(["prints", "x"]).stdout).toBe("xsub\nxp\n:36\n");
});

test.each(["throws", "rejects", "throws-later", "returns-junk", "waits", "spins"])("one that %s", (name) => {
  expect(reply([name, "x"])).toEqual({ status: 0, stdout: "xsub\n:4\n", stderr: "" });
});

test("ARGLOOM_DEBUG shows why a function gave nothing", () => {
  const { stderr } = reply(["throws", "x"], { ARGLOOM_DEBUG: "1" });
  expect(stderr).toBe("argloom: completing <thing> failed: no network\n");
});
