// Parses and runs lines in-process. A line is a list of words, or text to split at spaces.
import { expect } from "vitest";
import { defineCli, parse, run } from "../../src/index.js";

const wordsOf = (line) => (Array.isArray(line) ? line : line.split(" ").filter(Boolean));

export function app(schema) {
  const cli = defineCli({ name: "app", ...schema });
  const result = (line, env = {}) => parse(cli, wordsOf(line), { env });
  const ok = (line, env) => {
    const parsed = result(line, env);
    expect(parsed.errors ?? parsed.status).toBe("ok");
    return parsed;
  };
  const errors = (line, env) => result(line, env).errors ?? [];
  return {
    cli,
    result,
    ok,
    values: (line, env) => ok(line, env).values,
    codes: (line, env) => errors(line, env).map(({ code }) => code),
    messages: (line, env) => errors(line, env).map(({ message }) => message),
    run: (line, options) => capture(cli, { argv: wordsOf(line), ...options }),
  };
}

async function capture(cli, options) {
  const printed = { stdout: "", stderr: "" };
  const into = (name) => ({ write: (text) => (printed[name] += text) });
  try {
    const code = await run(cli, { env: {}, stdout: into("stdout"), stderr: into("stderr"), ...options });
    return { code, exitCode: process.exitCode, ...printed };
  } finally {
    process.exitCode = undefined;
  }
}
