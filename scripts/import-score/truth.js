// What a program really takes, from its parser or its completion script, as
// { options: { SPELLING: ARITY }, hidden: [SPELLING], operands: [LEAST, MOST], commands: { NAME: ... } }.
// An arity is a number, "?", "*" or "+", or "some" where only the presence of a value is known.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const HERE = fileURLToPath(new URL(".", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "import-score-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

function output(tool, words, env = {}) {
  const settings = { cwd: scratch, env: { ...process.env, ...env }, encoding: "utf8", timeout: 60_000 };
  const { stdout, error } = spawnSync(tool, words, settings);
  if (error) throw error;
  return stdout;
}

const fromHook = (tool, env) => JSON.parse(output(tool, ["--help"], env).trim().split("\n").at(-1));
const python = (PARSER) => (tool) =>
  fromHook(tool, { PARSER, PYTHONPATH: HERE, PYTHONDONTWRITEBYTECODE: "1" });

/** getopt has no mark for a hidden option, so one counts as hidden if no word of the help spells it. */
function getopt(tool) {
  const library = join(scratch, "getopt.so");
  execFileSync("cc", ["-shared", "-fPIC", "-o", library, join(HERE, "getopt.c")]);
  const { options } = fromHook(tool, { LD_PRELOAD: library });
  const words = new Set(output(tool, ["--help"]).match(/(?<![\w-])--?[\w?][\w-]*/g));
  return { options, hidden: Object.keys(options).filter((name) => !words.has(name)) };
}

/** Reads the zsh script that clap generates, where a subcommand is a branch of a `case`. */
function clap(tool, script) {
  const text = Array.isArray(script) ? output(tool, script) : readFileSync(script, "utf8");
  const stack = [{ options: {}, commands: {} }];
  for (const line of text.replace(/\n_arguments/g, " _arguments").split("\n")) {
    const [, name] = /^ *\(([\w-]+)\) _arguments/.exec(line) ?? [];
    const [, spelling, value] = /^'(?:\(.*?\))?\*?(--?[\w.-]+?)([=+]-?)?\[/.exec(line) ?? [];
    if (name) {
      stack[0].commands[name] = { options: {}, commands: {} };
      stack.unshift(stack[0].commands[name]);
    } else if (line === ";;") stack.shift();
    else if (spelling) stack[0].options[spelling] = value ? "some" : "0";
  }
  return stack[0];
}

/** cobra offers nothing after a flag that lacks its value. */
function cobra(tool, path = [], known = new Map()) {
  const offers = (...words) =>
    output(tool, ["__complete", ...words])
      .split("\n")
      .slice(0, -2);
  const wordOf = (line) => line.split("\t")[0];
  // While a command lacks a required flag, no other is offered.
  const first = offers(...path, "-");
  const given = first.map(wordOf).flatMap((flag) => (flag.startsWith("--") ? `${flag}=1` : []));
  const options = [...first, ...offers(...path, ...given, "-")].map((line) => {
    if (!known.has(line)) known.set(line, offers(...path, wordOf(line), "-").length > 0 ? "0" : "1");
    return [wordOf(line), known.get(line)];
  });
  const commands = offers("help", ...path, "").map(wordOf);
  return {
    options: Object.fromEntries(options),
    commands: Object.fromEntries(commands.map((name) => [name, cobra(tool, [...path, name], known)])),
  };
}

export const TRUTHS = {
  getopt,
  argparse: python("argparse"),
  click: python("click"),
  commander: (tool) =>
    fromHook(tool, { NODE_OPTIONS: `--require ${JSON.stringify(join(HERE, "commander.cjs"))}` }),
  clap,
  cobra,
};
