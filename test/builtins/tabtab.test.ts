import { describe, expect, it } from "vitest";
import { defineCli, run } from "../../src/index.js";
import { SCHEMA } from "../support/tabbed.js";

async function output(argv, env, schema = SCHEMA) {
  let text = "";
  const stream = { write: (part) => (text += part) };
  await run(defineCli(schema), { argv, env, stdout: stream, stderr: stream });
  process.exitCode = undefined;
  return text;
}

/** The cursor is at the end of the line, or at its ‸. */
function hookEnv(SHELL, line) {
  const COMP_POINT = String([...line.split("‸")[0]].length);
  return { SHELL, LANG: "C.UTF-8", COMP_LINE: line.replace("‸", ""), COMP_POINT, COMP_CWORD: "1" };
}

describe.each(["completion", "completion-server"])("%s --", (word) => {
  it.each([
    ["/bin/bash", "ship de", "deploy\ndestroy\n"],
    ["/bin/zsh", "ship de", "deploy:Send it\\: now\ndestroy\n"],
    ["/usr/bin/fish", "ship de‸ ", "deploy\tSend it: now\ndestroy\n"],
    ["", "ship de", "deploy\ndestroy\n"],
    ["bash", "ship des‸ploy --next", "destroy\n"],
    ["bash", "alias des", "destroy\n"],
    ["bash", 'ship deploy --label "it', "it's\n"],
    ["bash", "ship deploy --label it", "it\\'s\n"],
    ["bash", "ship deploy --log ", ""],
    ["bash", "ship", ""],
    ["zsh", "ls | A=1 sudo ./ship des", "destroy\n"],
    ["zsh", "ship deploy --port ", ""],
    ["fish", "ship deploy -n", "-n\t\n"],
  ])("in %s after %j replies %j", async (shell, line, reply) => {
    expect(await output([word, "--", "ship"], hookEnv(shell, line))).toBe(reply);
  });

  it("is answered where the root takes operands, and the built-ins are off", async () => {
    const schema = { name: "ship", builtins: false, args: [{ name: "all", nargs: "*", complete: ["one"] }] };
    expect(await output([word, "--", "ship"], hookEnv("bash", "ship "), schema)).toBe("one\n");
  });

  it("yields to the author's command of that name", async () => {
    const own = { args: [{ name: "words", nargs: "*" }], run: ({ stdout }) => stdout.write("mine") };
    const schema = { name: "ship", commands: { [word]: own } };
    expect(await output([word, "--", "ship"], hookEnv("bash", "ship "), schema)).toBe("mine");
  });

  it("is an ordinary line without COMP_LINE", async () => {
    expect(await output([word, "--", "ship"], {})).toContain("error");
  });
});

it.each(["ship deploy --log ", "ship > "])(
  "asks only @pnpm/tabtab's hooks for paths after %j",
  async (line) => {
    expect(await output(["completion-server", "--"], hookEnv("zsh", line))).toBe(
      "__tabtab_complete_files__\n",
    );
    expect(await output(["completion", "--"], hookEnv("zsh", line))).toBe("");
  },
);

it("counts COMP_POINT in bytes in the C locale", async () => {
  const env = { SHELL: "bash", COMP_LINE: "ship deploy --label éé --p x", COMP_POINT: "28" };
  expect(await output(["completion", "--"], env)).toBe("--port\n");
});

it.each([
  ['ship deploy --region `"`"', "eu-west\nus-east\n"],
  ["ship deploy --region=e", "eu-west\n"],
  ["ship deploy --label back\\s", "back\\slash\n"],
  ["C:\\bin\\ship.exe dep", "deploy\tSend it: now\n"],
])("replies to PowerShell's %j", async (line, reply) => {
  expect(await output(["completion-server"], hookEnv("pwsh", line))).toBe(reply);
  expect(await output(["__argloom", "1", "tabtab"], hookEnv("pwsh", line))).toBe(reply);
});

it.each([
  ["ship deploy --reg ", "--region\tWhere to\n"],
  ["ship deploy --region ", "eu-west\nus-east\n"],
])("guesses where fish's cursor is when it is past the end of %j", async (COMP_LINE, reply) => {
  expect(await output(["completion-server", "--"], { SHELL: "fish", COMP_LINE, COMP_POINT: "99" })).toBe(
    reply,
  );
});
