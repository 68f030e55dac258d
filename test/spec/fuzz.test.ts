// Damages good specs at random. FUZZ_CASES makes the run longer.
import { parse as parseToml } from "smol-toml";
import { expect, test } from "vitest";
import { stringify as toYaml } from "yaml";
import { renderDiagnostics } from "../../src/data/diagnostics.js";
import { jsonText } from "../../src/data/json-text.js";
import { readDataFile } from "../../src/spec/data-file.js";
import { checkSpec } from "../../src/tools/lint/check.js";
import { Random } from "../support/random.js";
import { randomSchema } from "../support/schemas.js";
import { FORMATS, sample, saved, schemaOf } from "./support.js";

const CASES = Number(process.env.FUZZ_CASES ?? 150);
const PIECES = [
  ..."{}[]:,=.\"'\\#&*!|>-?%@` \t\n\r\0\x1b\x7f\u00a0\u2028\ufeff😀",
  ...[
    '"""',
    "'''",
    "//",
    "/*",
    "*/",
    "[[",
    "]]",
    "---\n",
    "...\n",
    "<<: ",
    "&a ",
    "*a",
    "!!str ",
    "!!set ",
    "!!map ",
  ],
  ...[
    "\\u",
    "\\ud800",
    "null",
    "~",
    "true",
    "-0",
    "1e999",
    "nan",
    "inf",
    "0x",
    "1_0",
    "07:32",
    "9".repeat(30),
    "{}",
    "[]",
  ],
  ...[
    "__proto__",
    "constructor",
    "commands",
    "options",
    "args",
    "default",
    "secret",
    "oneOf",
    "type",
    "inherits",
  ],
  ...[
    "choices",
    "complete",
    "value",
    "examples",
    "run",
    "parse",
    "~standard",
    "requires",
    "builtins",
    "specVersion",
  ],
];

function damaged(random, original) {
  let text = original;
  for (let left = 1 + random.below(3); left > 0; left--) {
    const at = random.below(text.length);
    const word = random.pick([...text.matchAll(/[\w-]+|"[^"\n]*"|\[[^\]\n]*\]|\{[^}\n]*\}/g)]);
    const line = random.pick([...text.matchAll(/.*\n/g)]);
    const [start, length, insert] = random.pick([
      [at, 0, random.pick(PIECES)],
      [at, random.below(8), ""],
      [word?.index ?? 0, word?.[0].length ?? 0, random.pick(PIECES)],
      [word?.index ?? 0, word?.[0].length ?? 0, `"${random.pick(PIECES)}"`],
      [line?.index ?? 0, 0, random.pick(text.match(/.*\n/g) ?? [""])],
    ]);
    text = text.slice(0, start) + insert + text.slice(start + length);
  }
  return text;
}

const REFERENCES = { json: JSON.parse, toml: (text) => parseToml(text, { integersAsBigInt: "asNeeded" }) };

/** Large numbers are rounded, as `JSON.parse` rounds them, and dates left out, as a spec keeps their text. */
function comparable(read) {
  try {
    return JSON.parse(jsonText(read()), (_, value) =>
      /^\d+-\d\d-|^\d\d:/.test(typeof value === "string" ? value : "") ? "date" : value,
    );
  } catch {
    return undefined;
  }
}

test.for(FORMATS)("damaged %s gives a result, or mistakes that have places", async (format) => {
  let refused = 0;
  for (let seed = 0; seed < CASES; seed++) {
    const text = damaged(new Random(seed), sample(format));
    const context = `seed ${seed}:\n${text}`;
    const diagnostics = await checkSpec(saved(`fuzz.${format}`, text)).catch((cause) => {
      throw new Error(context, { cause });
    });
    expect(
      diagnostics.filter(({ line, column }) => !(line >= 1 && column >= 1)),
      context,
    ).toEqual([]);
    expect(renderDiagnostics(diagnostics), context).not.toMatch(/(?!\n)\p{Cc}|\[object|undefined/u);
    if (diagnostics.some(({ severity }) => severity === "error")) refused++;

    // What the format's own parser reads, ours reads alike.
    const expected = /[\r\0]/.test(text)
      ? undefined
      : comparable(() => REFERENCES[format]?.(text) ?? undefined);
    if (expected && !diagnostics.some(({ code }) => code === "duplicate-key")) {
      const { value } = await readDataFile(`fuzz.${format}`, Buffer.from(text));
      expect(
        comparable(() => value),
        context,
      ).toEqual(expected);
    }
  }
  expect(refused).toBeGreaterThan(CASES / 2);
  expect(refused).toBeLessThan(CASES);
});

test("any schema comes back from JSON and from YAML as it went in", async () => {
  for (let seed = 0; seed < CASES / 20; seed++) {
    const json = JSON.stringify(randomSchema(new Random(seed)));
    expect(await schemaOf("whole.json", json)).toEqual(JSON.parse(json));
    expect(await schemaOf("whole.yaml", toYaml(JSON.parse(json)))).toEqual(JSON.parse(json));
  }
});
