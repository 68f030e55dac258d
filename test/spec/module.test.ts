import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bundle } from "../../scripts/binary/bundle.js";
import { argloom, exec, scratch } from "../support/command.js";
import { createProgram } from "../support/terminal.js";

const PROGRAM = `import { writeFileSync } from "node:fs";
import { defineCli, run } from "argloom";
const ran = () => writeFileSync("ran", "");
const cli = defineCli({ name: "tool", options: { port: { type: "int", default: 80 } }, run: ran });
`;
const SCHEMA = '{ name: "tool", options: { port: { type: "int", default: 80 } } }';

function expectLoads(path, command = argloom) {
  const cwd = scratch();
  const { status, stdout, stderr } = command(["parse", "--spec", path], { cwd });
  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout).values).toEqual({ port: 80 });
  expect(existsSync(join(cwd, "ran"))).toBe(false);
}

const alone = (name, content) => join(scratch({ [name]: content }), name);

describe("no handler runs", () => {
  const NOISY = 'console.log("banner"); setInterval(() => console.log("tick"), 1); process.exitCode = 3;';
  test.for([
    ["main.mjs", `${NOISY} await run(cli, { argv: [] }); ran();`],
    ["main.mjs", "setTimeout(() => run(cli, { argv: [] }).then(ran), 10);"],
    ["main.ts", "const code: number = await run(cli, { argv: [] }); ran(); process.exit(code);"],
  ])("in %s with %s", ([name, end]) => expectLoads(createProgram(PROGRAM + end, name)));

  test("in the one file that the binary is made of, with no node_modules", async () => {
    const file = join(scratch(), "argloom.cjs");
    await bundle(file);
    const bundled = (args, options) => exec(process.execPath, [file, ...args], options);
    expectLoads(alone("cli.ts", `${PROGRAM}await run(cli, { argv: [] as string[] }); ran();`), bundled);
    expectLoads(alone("cli.mjs", `${PROGRAM}await run(cli, { argv: [] }); ran();`), bundled);
  });
});

test.for([
  ["schema.cjs", `module.exports = ${SCHEMA};`],
  ["named.mjs", `export const other = 1, schema = ${SCHEMA};`],
  ["UPPER.TS", `export default ${SCHEMA} as const;`],
  ["utf16.mjs", Buffer.from(`\ufeffexport default ${SCHEMA};\r\n`, "utf16le")],
])("%s gives its schema", ([name, content]) => expectLoads(alone(name, content)));

test.for([
  ["export const a = 1;", "add 'export default cli', or in CommonJS 'module.exports = cli'"],
  ['export const a = { name: "a" }, b = { name: "b" };', "it exports 'a' and 'b'"],
  ['\nthrow new Error("boom");', "cli.mjs:2: error: cannot load the module: boom"],
  ["try { process.exit(0); } catch {}", "it calls process.exit(0)"],
  ["await new Promise(() => {});", "it never finishes loading"],
  ['export default { name: "t", sumary: "" };', "sumary: unknown key 'sumary'; did you mean"],
  [Buffer.from('export default { name: "café" };', "latin1"), "Windows-1252"],
])("a module that cannot be used says why: %#", ([content, message]) => {
  const { status, stdout, stderr } = argloom(["man", "--spec", alone("cli.mjs", content)]);
  expect({ status, stdout, stderr }).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("what a parse function prints is not among the code for a script", () => {
  const spec = alone(
    "cli.mjs",
    'export default { name: "t", args: [{ name: "a", parse: (a) => (console.log(a), new URL(a)) }] };',
  );
  const { stdout, stderr } = argloom(["parse", "--spec", spec, "--shell", "bash", "--", "a:b"]);
  expect(stdout).toMatch(/^(?:arg.*\n)+arg_a='a:b'\n$/);
  expect(stderr).toBe("a:b\n");
});

test("of two modules, the first one's late call of run is not taken for the second's", () => {
  const late = (delay) => `setTimeout(() => run(cli), ${delay});`;
  const waits = "const timer = setInterval(() => globalThis.second && (clearInterval(timer), run(cli)), 1);";
  const old = createProgram(`${PROGRAM}export default cli; ${waits}`);
  const now = createProgram(`${PROGRAM.replace("80", "81")}globalThis.second = true; ${late(100)}`);
  expect(argloom(["diff", old, now]).stdout).toContain("default changed from 80 to 81");
});
