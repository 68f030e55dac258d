// The embedded parser lives in someone else's script: it must neither depend on what is around it, nor change it.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { embeddedParser } from "../../../src/tools/embed/parser.js";
import { exec, scratch } from "../../support/command.js";
import { Random, seeds } from "../../support/random.js";
import { shellProgram } from "../../support/terminal.js";
import { lacks } from "../../support/tools.js";
import { richSchema } from "./random.js";
import { EMBED_SHELLS, expectSameAsParse, modelOf } from "./support.js";

const TOOL = modelOf({
  version: "1",
  options: {
    mode: { short: "m", choices: ["fast", "Fast", "é*"], env: "MODE" },
    size: { type: "int", min: -5 },
    ratio: { type: "number" },
    tag: { repeat: "collect", delimiter: "," },
    loud: { type: "boolean" },
  },
  args: [{ name: "files", nargs: "*" }],
});
const LINE = "-m 'é*' --size=-0x4 --ratio 1.50 --tag 'a b,*' -- -x ''";
const SHOW = `printf '<%s>' "$arg_mode" "$arg_size" "$arg_ratio" "$arg_loud" "\${arg_tag[@]}" "\${arg_files[@]}"`;
const SHOWN = "<é*><-4><1.5><false><a b><*><-x><>";

const SETTINGS = {
  bash: [
    "set -Ceuo pipefail",
    "set -f",
    "set -a",
    "set -o posix",
    "set -E; trap 'echo trapped' ERR",
    "shopt -s nocasematch extglob nullglob failglob",
  ],
  zsh: [
    "set -euo pipefail",
    "emulate sh",
    "setopt ksh_arrays extended_glob glob_subst rc_expand_param null_glob warn_create_global",
    "trap 'echo trapped' ZERR",
  ],
};
const ANY_SHELL = [
  "IFS=",
  "IFS=a-1",
  "unset IFS",
  "export LC_ALL=C",
  "readonly text=1 key=1 result=1 index=1 value=1",
];

/** What a script could see change, but for the parser's results and what the shell itself keeps moving. */
const STATE = {
  bash: "{ set +o; shopt; trap; (set +o posix; declare -p); }",
  zsh: "{ setopt; trap; typeset -p; }",
};
const MOVING =
  /^(?:(?:declare|typeset)(?: -\S+)* )?(?:arg_|argloom_|_\b|BASH|PIPESTATUS|pipestatus|S?RANDOM|SECONDS|EPOCH|LINENO)/;

describe.each(EMBED_SHELLS)("in %s", (shell) => {
  const it = test.skipIf(lacks(shell));

  function run(script, model = TOOL) {
    const cwd = scratch({ script: `${embeddedParser(model, shell)}${script}\n` });
    return exec(shellProgram(shell), ["script"], { cwd, env: { PATH: "", HOME: cwd } });
  }

  it.for([...SETTINGS[shell], ...ANY_SHELL])("it reads a line the same after %s", (setting) => {
    const { stdout, stderr, status } = run(
      `${setting}\nargloom_parse ${LINE}\n${SHOW}\nargloom_parse -m FAST`,
    );
    expect({ stdout, status }).toEqual({ stdout: SHOWN, status: 2 });
    expect(stderr).toMatch(/^error: invalid value 'FAST' for -m/);
  });

  it.for([":", SETTINGS[shell][0], SETTINGS[shell].at(-1)])("it changes nothing else after %s", (setting) => {
    const state = `${STATE[shell]}; echo "$# $-"; printf '\\0'`;
    const { stdout } = run(`${setting}\nset -- a b\n${state}\n${state}\nargloom_parse ${LINE}\n${state}`);
    const [, before, after] = stdout
      .split("\0")
      .map((text) => text.split("\n").filter((line) => !MOVING.test(line)));
    expect(before.join()).toContain("HOME");
    expect(after).toEqual(before);
  });

  it("the shell names a read-only IFS, and the script ends", () => {
    const ran = run("readonly IFS; argloom_parse; echo on");
    expect(ran).toEqual({ status: 1, stdout: "", stderr: expect.stringContaining("IFS") });
  });

  it("it reads a variable only if that is exported, as a program would", () => {
    const show = 'argloom_parse; echo "[$arg_mode]"';
    expect(run(`MODE=fast; ${show}; export MODE; ${show}`).stdout).toBe("[]\n[fast]\n");
  });

  // Linux lists a process's children, and adds their page faults to the parent's once it has waited for them.
  it.runIf(process.platform === "linux").for([LINE, "--help", "--mod x", "--version"])(
    "it starts no process, not even a subshell, for %s",
    (line) => {
      const faults = (name) => `read -r _ _ _ _ _ _ _ _ _ _ ${name} _ </proc/self/stat`;
      const report = `${faults("after")}; echo "children: $((after - before > 0))"`;
      const measured = (code) => run(`trap '${report}' EXIT\n${faults("before")}\n${code}`).stdout;
      expect(measured("(:)")).toBe("children: 1\n");
      expect(measured(`argloom_parse ${line}`)).toMatch(/children: 0\n$/);
    },
  );

  it("no word and no text of the spec is evaluated", async () => {
    const folder = scratch();
    const touch = `: >${join(folder, "made")}`;
    const texts = [
      `$(${touch})`,
      `\`${touch}\``,
      `a[$(${touch})]`,
      `'; ${touch}; '`,
      `"\n${touch}\n# \\`,
      "*",
      "%n",
    ];
    const text = texts.join(" ");
    const model = modelOf({
      summary: text,
      version: text,
      options: {
        text: { default: text, help: text, env: "TEXT" },
        pick: { choices: texts.filter((each) => !each.includes("\n")), deprecated: text },
        size: { type: "int", env: "SIZE" },
        ratio: { type: "number" },
        pair: { pairs: "=" },
      },
      args: [{ name: "words", nargs: "*" }],
    });
    const lines = texts.flatMap((word) => [
      ...["text", "pick", "size", "ratio", "pair"].map((name) => ({ words: [`--${name}`, word] })),
      { words: [word, `--pair=${word}=${word}`], env: { TEXT: word } },
      { words: [`--${word}`, `-${word}`], env: { SIZE: word } },
    ]);
    await expectSameAsParse(shell, model, [...lines, { words: ["--help"] }, { words: ["--version"] }]);
    expect(readdirSync(folder)).toEqual([]);
  });

  it("the ends of the 64-bit ranges are exact", async () => {
    const model = modelOf({ options: { signed: { type: "int64" }, unsigned: { type: "uint64" } } });
    const ends = { signed: [-(2n ** 63n), 2n ** 63n - 1n], unsigned: [0n, 2n ** 64n - 1n] };
    const lines = Object.entries(ends).flatMap(([name, [low, high]]) =>
      [low, high, `0x${high.toString(16)}`, low - 1n, high + 1n].map((number) => ({
        words: [`--${name}=${number}`],
      })),
    );
    const replies = await expectSameAsParse(shell, model, lines);
    expect(replies.map((reply) => reply.at(-1)).join("")).toBe("0002200022");
    expect(replies[7]).toContain("arg_unsigned <18446744073709551615>");
  });

  it("a number keeps digits that argloom parse would round away", () => {
    const { stdout } = run("argloom_parse --ratio 0.12345678901234567891; echo $arg_ratio");
    expect(stdout).toBe("0.12345678901234567891\n");
  });
});

test("a spec gets only the code that it needs", () => {
  const small = embeddedParser(modelOf({ options: { loud: { type: "boolean" } } }), "bash");
  const large = embeddedParser(TOOL, "bash");
  for (const name of ["_argloom_convert_number", "_argloom_read_environment", "_argloom_check_choices"]) {
    expect([small.includes(name), large.includes(name)], name).toEqual([false, true]);
  }
});

// A local that is declared without the prefix, and used with it, would overwrite its caller's.
test.for(seeds(10))("each local of random parser %i has the prefix", (seed) => {
  const parser = embeddedParser(modelOf(richSchema(new Random(seed))), "bash");
  const names = [...parser.matchAll(/^ *local (.*)/gm)].flatMap(
    ([, line]) => line.replace(/\$\(\(.*?\)\)|"[^"]*"/g, "").match(/(?<=^| )[a-z]\w*|\b_al_\w+/g) ?? [],
  );
  expect(names).toContain("_al_output");
  expect(names.filter((name) => !name.startsWith("_al_"))).toEqual([]);
});

test.skipIf(lacks("shellcheck")).for(seeds(2))("ShellCheck finds nothing in random parser %i", (seed) => {
  const schema = richSchema(new Random(seed));
  const input = `#!/bin/bash\n${embeddedParser(modelOf(schema), "bash", "cmd_")}argloom_parse "$@"\n`;
  expect(exec("shellcheck", ["-"], { input }), JSON.stringify(schema)).toMatchObject({
    status: 0,
    stdout: "",
  });
});
