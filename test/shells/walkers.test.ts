// Holds each shell's walker to the engine: the same schema and words must give the same candidates.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { COMMANDER_GRAMMAR } from "../../src/adopt/commander/grammar.js";
import { complete } from "../../src/complete/complete.js";
import { createModel } from "../../src/model/command.js";
import { quoteFish, quotePosix } from "../../src/shells/quote.js";
import { loaderReply } from "../../src/shells/script.js";
import { exec, scratch } from "../support/command.js";
import { Random } from "../support/random.js";
import { randomPartialLine, randomSchema } from "../support/schemas.js";
import { SHELLS, shellProgram } from "../support/terminal.js";
import { lacks } from "../support/tools.js";

const FIRST_SEED = Number(process.env.ARGLOOM_TEST_SEED ?? 0);
const SCHEMAS = Number(process.env.ARGLOOM_TEST_SCHEMAS ?? 60);
const LINES = 30;

/** `ask WALK ARG...` prints the prefix, the endings, each row, and an empty line. */
const SH_DRIVER = `ask() {
  local prefix delimiter row
  local -a command_rows option_rows value_rows endings
  "$@"
  printf '=%s\\n' "$prefix"
  for row in "\${endings[@]}"; do printf '<%s\\n' "$row"; done
  for row in "\${command_rows[@]}" "\${option_rows[@]}"; do [[ -z $row ]] || printf '>%s\\n' "$row"; done
  for row in "\${value_rows[@]}"; do printf '>%s\\n' "$prefix$row"; done
  echo
}`;
const DRIVERS = {
  bash: SH_DRIVER,
  zsh: `setopt ksh_arrays; ${SH_DRIVER}`,
  fish: `function ask
    set -l prefix ''; set -l found; set -l endings
    $argv
    printf '%s\\n' =$prefix '<'$endings '>'$found ''
  end`,
};

function walk(shell, cases) {
  const quote = shell === "fish" ? quoteFish : quotePosix;
  const files = cases.map(({ model, lines }) => {
    const code = loaderReply(model, shell);
    const [, walker, tables, root] = code.match(/(_argloom_\d+)_complete (_argloom_\d+) (\d+)/);
    const questions = lines.map(
      (words) => `ask ${walker}_walk ${tables} ${root} tool ${words.map(quote).join(" ")}`,
    );
    return [code, ...questions].join("\n");
  });
  const script = [DRIVERS[shell], ...files.map((_, index) => `source $HOME/${index}`)].join("\n");
  const folder = scratch({ ...files, script });
  const { stdout, stderr } = exec(shellProgram(shell), [join(folder, "script")], { env: { HOME: folder } });
  expect(stderr).toBe("");
  return stdout.split("\n\n").map((answer) => answer.split("\n"));
}

/** The edges match rows against the word, and drop repeats. */
function fromWalker(rows, word) {
  const marked = (mark) => rows.filter((row) => row[0] === mark).map((row) => row.slice(1));
  const offered = new Map();
  for (const [value, help] of marked(">").map((row) => row.split("\t"))) {
    if (value.startsWith(word) && !offered.has(value)) offered.set(value, help);
  }
  const endings = marked("<");
  const extensions = endings.includes("") ? undefined : endings.filter((each) => each !== "/");
  const files =
    endings.length > 0
      ? { extensions: extensions && [...new Set(extensions)].map((each) => each.slice(1)) }
      : undefined;
  return { prefix: marked("=")[0], offered: [...offered], files };
}

describe.each(SHELLS)("the %s walker", (shell) => {
  test.skipIf(lacks(shell))("offers what the engine offers, in the same order", async () => {
    const cases = Array.from({ length: SCHEMAS }, (_, index) => {
      const seed = FIRST_SEED + index;
      const random = new Random(seed);
      const grammar = random.chance(20) ? COMMANDER_GRAMMAR : {};
      const model = createModel(randomSchema(random), { builtinCommands: random.chance(30), grammar });
      return { seed, model, lines: Array.from({ length: LINES }, () => randomPartialLine(random, model)) };
    });
    const answers = walk(shell, cases);
    let offering = 0;
    for (const { seed, model, lines } of cases) {
      for (const words of lines) {
        const { prefix, candidates, files } = await complete(model, words, async () => []);
        const offered = candidates.map(({ value, help }) => [value, help]);
        const found = fromWalker(answers.shift(), words.at(-1));
        expect(found, `seed ${seed}: ${JSON.stringify(words)}`).toEqual({ prefix, offered, files });
        if (offered.length > 0) offering++;
      }
    }
    expect(offering).toBeGreaterThan((SCHEMAS * LINES) / 3);
  });
});
