// Damages good specs at random.
import { parse as parseToml } from "smol-toml";
import { expect, test } from "vitest";
import { stringify as toYaml } from "yaml";
import { renderDiagnostics } from "../../src/data/diagnostics.js";
import { readDocument } from "../../src/data/document.js";
import { jsonText } from "../../src/data/json-text.js";
import { plainData } from "../../src/data/tree.js";
import { checkSpec } from "../../src/tools/lint/check.js";
import { Random, seeds } from "../support/random.js";
import { randomSchema } from "../support/schemas.js";
import { damaged } from "./damage.js";
import { FORMATS, sample, saved, schemaOf } from "./support.js";

const SEEDS = seeds(150);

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

test.for(FORMATS)("damaged %s gives a result, or errors that have places", async (format) => {
  let refused = 0;
  for (const seed of SEEDS) {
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
      const { tree } = await readDocument(text, format, { quotesText: true });
      expect(
        comparable(() => (tree.root ? plainData(tree.root, String) : {})),
        context,
      ).toEqual(expected);
    }
  }
  expect(refused).toBeGreaterThan(SEEDS.length / 2);
  expect(refused).toBeLessThan(SEEDS.length);
});

test("any schema comes back from JSON and from YAML as it went in", async () => {
  for (const seed of SEEDS.slice(0, SEEDS.length / 10 + 1)) {
    const json = JSON.stringify(randomSchema(new Random(seed)));
    expect(await schemaOf("whole.json", json)).toEqual(JSON.parse(json));
    expect(await schemaOf("whole.yaml", toYaml(JSON.parse(json)))).toEqual(JSON.parse(json));
  }
});
