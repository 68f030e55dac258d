// Runs lines through an embedded parser, and through the code of `argloom parse --shell`, in one shell.
import { join } from "node:path";
import { expect } from "vitest";
import { createModel } from "../../../src/model/command.js";
import { quotePosix } from "../../../src/shells/quote.js";
import { embeddedParser } from "../../../src/tools/embed/parser.js";
import { scriptCode } from "../../../src/tools/script/code.js";
import { SCRIPT_SYNTAX } from "../../../src/tools/script/syntax.js";
import { blankVariables } from "../../../src/tools/script/values.js";
import { exec, scratch } from "../../support/command.js";
import { shellProgram } from "../../support/terminal.js";

export const EMBED_SHELLS = ["bash", "zsh"];

export const modelOf = (schema, grammar) =>
  createModel({ name: "tool", ...schema }, { builtinCommands: false, grammar });

/** `try STATEMENTS` prints all that they print, the variables and the exit status, and then a zero byte. */
const driver = (variables) => `
set -euo pipefail
IFS=-0123456789
show() {
${variables.map((name) => `  printf ${name}; printf ' <%s>' \${${name}[@]+"\${${name}[@]}"}; echo`).join("\n")}
}
try() {
  set +e
  (set -e; eval "$1"; show) 2>&1
  printf 'exit %s\\0' "$?"
}
`;

async function realCode(model, { words, env = {} }) {
  let complaint = "";
  const host = { env, stderr: { write: (text) => (complaint += text) } };
  const spec = { model, kind: "data", guarded: (action) => action() };
  const { code, exitCode } = await scriptCode(spec, words, SCRIPT_SYNTAX.bash, host);
  return `printf %s ${quotePosix(complaint)}\n${code}${exitCode === 0 ? "" : `exit ${exitCode}`}`;
}

/** Each line is `{words, env}`. Gives what the real parser's route printed for each. */
export async function expectSameAsParse(shell, model, lines, about = "") {
  const variables = [
    "argloom_command",
    "argloom_given",
    "argloom_rest",
    ...blankVariables(model.root).keys(),
  ];
  const tries = [];
  for (const line of lines) {
    const exports = Object.entries(line.env ?? {}).map(
      ([name, text]) => `export ${name}=${quotePosix(text)}; `,
    );
    const call = `${exports.join("")}argloom_parse ${line.words.map(quotePosix).join(" ")}`;
    tries.push(...[await realCode(model, line), call].map((code) => `try ${quotePosix(code)}\n`));
  }
  // A slip in the parser's own code must show.
  const parser = embeddedParser(model, shell).replace(" 2>/dev/null", "");
  const folder = scratch({ script: parser + driver(variables) + tries.join("") });
  const { stdout, stderr } = exec(shellProgram(shell), [join(folder, "script")], { env: { HOME: folder } });
  expect(stderr, about).toBe("");
  const replies = stdout.split("\0");
  expect(replies).toHaveLength(2 * lines.length + 1);
  return lines.map((line, index) => {
    expect(replies[2 * index + 1], `${JSON.stringify(line)} ${about}`).toBe(replies[2 * index]);
    return replies[2 * index];
  });
}
