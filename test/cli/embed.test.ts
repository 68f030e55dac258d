// `argloom embed` as a command: the block in a script, and the specs that it refuses.
import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { argloom, exec, scratch } from "../support/command.js";

const SPEC = "# /// argloom\n# name: tool\n# options: { size: { type: int, default: 1 } }\n# ///\n";
const MARKERS = "# argloom:start\n# argloom:end\n";
const BODY = 'argloom_parse "$@"\necho "$arg_size"\n';
const INJECT = ["embed", "--spec", "tool", "--shell", "bash", "--inject", "tool"];

describe("--inject", () => {
  test("keeps the block up to date, and --check tells when it is not", () => {
    const cwd = scratch({ tool: SPEC + MARKERS + BODY });
    const file = join(cwd, "tool");
    const check = () => argloom([...INJECT, "--check"], { cwd });
    expect(argloom(INJECT, { cwd })).toEqual({ status: 0, stdout: "wrote tool\n", stderr: "" });
    expect(exec("bash", [file]).stdout).toBe("1\n");
    expect([argloom(INJECT, { cwd }).stdout, check().status]).toEqual(["", 0]);

    const edited = readFileSync(file, "utf8").replace("default: 1 }", "default: 2 }");
    writeFileSync(file, edited);
    expect(check()).toMatchObject({ status: 1, stderr: expect.stringContaining("run: argloom embed") });
    expect(readFileSync(file, "utf8") === edited).toBe(true);
    argloom(INJECT, { cwd });
    expect(exec("bash", [file]).stdout).toBe("2\n");
  });

  test("keeps the script's mode, a link to it, and every byte outside the markers", () => {
    const [before, after] = ["# caf\xe9\n", `${BODY}# no newline \xff`];
    const cwd = scratch({ real: Buffer.from(before + MARKERS + after, "latin1"), "spec.yaml": "name: tool" });
    chmodSync(join(cwd, "real"), 0o750);
    symlinkSync("real", join(cwd, "tool"));
    expect(argloom(INJECT.with(2, "spec.yaml"), { cwd }).status).toBe(0);
    const block = argloom(["embed", "--spec", "spec.yaml", "--shell", "bash"], { cwd }).stdout;
    const expected = Buffer.concat([
      Buffer.from(before, "latin1"),
      Buffer.from(block),
      Buffer.from(after, "latin1"),
    ]);
    expect(readFileSync(join(cwd, "real")).equals(expected)).toBe(true);
    expect(lstatSync(join(cwd, "tool")).isSymbolicLink()).toBe(true);
    expect(statSync(join(cwd, "real")).mode & 0o777).toBe(0o750);
  });

  test("takes no help text for a marker", () => {
    const description = JSON.stringify("a\n\n# argloom:end\n\n# /// argloom\n\n# argloom:start");
    const cwd = scratch({
      tool: SPEC.replace("# options", `# description: ${description}\n$&`) + MARKERS + BODY,
    });
    expect([argloom(INJECT, { cwd }).status, argloom([...INJECT, "--check"], { cwd }).status]).toEqual([
      0, 0,
    ]);
    expect(exec("bash", ["tool", "--help"], { cwd }).stdout).toContain("\n# argloom:end\n");
  });

  test.for([
    ["", "tool has no markers"],
    ["# argloom:start\n", "tool has no end marker"],
    ["# argloom:end\n# argloom:start\n", "tool:5: this marker is out of place"],
    [MARKERS + MARKERS, "tool:7: this marker is out of place"],
    ["# argloom:start\nmine=1\n# argloom:end\n", "tool:6: argloom did not generate what is between"],
  ])("leaves a script with %j as it is", ([markers, message]) => {
    const tool = SPEC + markers + BODY;
    const cwd = scratch({ tool });
    expect(argloom(INJECT, { cwd })).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
    expect(readFileSync(join(cwd, "tool"), "utf8")).toBe(tool);
  });
});

test.for([
  [
    "spec.yaml",
    "name: t\nconfig: { files: [t.json] }",
    "spec.yaml:2:1: error: config: an embedded parser cannot",
  ],
  ["spec.yaml", "name: t\nbuiltins: { man: true }", "builtins.man: an embedded parser cannot"],
  [
    "spec.yaml",
    'name: t\noptions: { a: { default: "\\0" } }',
    "options.a.default: a shell's variable cannot",
  ],
  ["spec.yaml", "name: t\noptions: { a-b: {}, a_b: {} }", "arg_a_b"],
  [
    "spec.mjs",
    "export default { name: 't', commands: { go: { args: [{ name: 'url', parse: String }] } } }",
    "commands.go.args[0].parse: an embedded parser cannot call a function",
  ],
])("%s with %j is refused", ([name, spec, message]) => {
  const ran = argloom(["embed", "--spec", name, "--shell", "zsh"], { cwd: scratch({ [name]: spec }) });
  expect(ran).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(message) });
});
