// Names that every JavaScript object has must be names like any other.
import { describe, expect, test } from "vitest";
import { jsonText } from "../../src/data/json-text.js";
import { interpret } from "../../src/parse/interpret.js";
import { loadSpec } from "../../src/spec/load.js";
import { diffModels } from "../../src/tools/diff/diff.js";
import { checkSpec } from "../../src/tools/lint/check.js";
import { scriptCode } from "../../src/tools/script/code.js";
import { SCRIPT_SYNTAX } from "../../src/tools/script/syntax.js";
import { errorsIn, FORMATS, saved } from "./support.js";

const SPECS = {
  json: `{"name": "N", "sections": {"N": "x"}, "exitCodes": {"N": "x"}, "oneOf": [["N"]], "examples": [{"run": "N --N N N"}],
    "options": {"N": {"env": "N", "choices": ["N"]}}, "commands": {"N": {"args": [{"name": "N", "default": "d"}]}}}`,
  yaml: `name: &N N\nsections: { N: x }\nexitCodes: { *N : x }\noneOf: [[N]]\nexamples: [{ run: N --N N N }]
options: { N: { env: N, choices: [N] } }\ncommands: { N: { args: [{ name: N, default: d }] } }`,
  toml: `name = "N"\nsections.N = "x"\nexitCodes = { N = "x" }\noneOf = [["N"]]\nexamples = [{ run = "N --N N N" }]
[options.N]\nenv = "N"\nchoices = ["N"]\n[[commands.N.args]]\nname = "N"\ndefault = "d"`,
};

describe.each(["__proto__", "constructor", "toString", "toJSON", "hasOwnProperty", "then"])("%s", (name) => {
  const path = (format) => saved(`a.${format}`, SPECS[format].replaceAll("N", name));
  const words = [`--${name}`, name, name, "x"];

  test.for(FORMATS)("names anything in %s", async (format) => {
    const { model } = await loadSpec(path(format));
    const { command, levels } = JSON.parse(jsonText(interpret(model, words, {}).result));
    expect([command, ...levels.map(Object.entries)]).toEqual([[name], [[name, name]], [[name, "x"]]]);
    expect(interpret(model, [], {}).errors).toMatchObject([{ code: "missing-required" }]);
    expect(diffModels(model, (await loadSpec(path("json"))).model)).toEqual([]);
    expect((await checkSpec(path(format))).filter(({ code }) => code !== "missing-help")).toEqual([]);
  });

  test("is a variable, and its removal is a change", async () => {
    const spec = await loadSpec(path("json"));
    expect((await scriptCode(spec, words, SCRIPT_SYNTAX.bash, { env: {} })).code).toContain(
      `arg_${name}='x'\n`,
    );
    const bare = await loadSpec(saved("b.yaml", `name: ${name}`));
    expect(diffModels(spec.model, bare.model).filter(({ verdict }) => verdict === "breaking")).toMatchObject([
      { subject: `${name} --${name}`, message: "option removed" },
      { subject: `${name} ${name}`, message: "command removed" },
    ]);
  });

  test("is no key of the schema, nor a type", async () => {
    const text = `name: t\n${name}: { polluted: 1 }\noptions: { a: { type: ${name}, default: 1 }, b: { requires: [${name}] } }`;
    expect((await errorsIn("a.yaml", text)).map((error) => error.split(" ", 4).slice(2).join(" "))).toEqual([
      "unknown key",
      "expected string,",
      "no option",
    ]);
    expect({}.polluted).toBeUndefined();
  });
});
