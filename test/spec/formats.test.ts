import { describe, expect, test } from "vitest";
import { formatOfText } from "../../src/data/format.js";
import { errorsIn, FORMATS, sample, schemaOf } from "./support.js";

const EXPECTED = {
  name: "tool",
  version: "1.10",
  date: "2030-01-31",
  summary: "café “quoted” – dash",
  description: "Line one.\n\nLine two.\n",
  options: {
    "dry-run": { short: "n", type: "boolean", help: "Change nothing" },
    mode: { short: "1", choices: ["no", "on", "007"], default: "007" },
    big: { type: "uint64", default: 2n ** 64n - 1n },
    rate: { type: "number", default: 1.5 },
  },
  args: [{ name: "file", default: "naïve.txt" }],
};

const utf16 = (text) => Buffer.from(text, "utf16le");
const SAVINGS = {
  "as it is": (text) => text,
  "with a byte-order mark": (text) => `\ufeff${text}`,
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "with CR": (text) => text.replaceAll("\n", "\r"),
  "with no last line end": (text) => text.trimEnd(),
  "with Ctrl-Z at the end": (text) => `${text}\x1a`,
  "in UTF-16 LE": (text) => utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "in UTF-16 BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "in UTF-16 with no mark": utf16,
};

describe.each(FORMATS)("%s", (format) => {
  test.for(Object.entries(SAVINGS))("%s", async ([, save]) => {
    expect(await schemaOf(`tool.${format}`, save(sample(format)))).toEqual(EXPECTED);
  });

  test("with an upper-case ending, or none", async () => {
    expect(await schemaOf(`TOOL.${format.toUpperCase()}`, sample(format))).toEqual(EXPECTED);
    expect(formatOfText(sample(format))).toBe(format);
  });

  test("in Windows-1252 is refused by name", async () => {
    const bytes = Buffer.from(sample(format).replace(/[“”–]/g, "\x93"), "latin1");
    expect(await errorsIn(`tool.${format}`, bytes)).toEqual([
      expect.stringMatching(/encoding: .*Windows-1252/),
    ]);
  });

  test("inside a code fence says so", async () => {
    const fenced = `\`\`\`${format}\n${sample(format)}\`\`\`\n`;
    expect(await errorsIn(`tool.${format}`, fenced)).toEqual([expect.stringMatching(/^1:1 .*code fence/)]);
  });
});

test("CRLF is one line end at any place in a large file", async () => {
  const lines = "x\n".repeat(70_000);
  const text = `name = "t"\ndescription = """\n${lines}"""`.replaceAll("\n", "\r\n");
  expect((await schemaOf("a.toml", text)).description === lines).toBe(true);
});

test("JSON may have comments and trailing commas", async () => {
  const text = '// a\n{ /* b */ "name": "t", "seeAlso": ["// c",], }';
  expect(await schemaOf("a.json", text)).toEqual({ name: "t", seeAlso: ["// c"] });
});

test("a whole number with a point stays exact", async () => {
  const text = '{"name": "t", "options": {"n": {"type": "int64", "max": 9223372036854775807.0}}}';
  expect((await schemaOf("a.json", text)).options.n.max).toBe(2n ** 63n - 1n);
});

test.for([
  ["{ default: 1e3, help: null, metavar: true }", { default: "1e3", help: "null", metavar: "true" }],
  ["{ type: dir, default: ~ }", { type: "dir", default: "~" }],
  ["{ type: int, choices: [010, 0x10], min: -1 }", { type: "int", choices: [10, 16], min: -1 }],
  ["{ type: boolean, default: yes, hidden: on }", { type: "boolean", default: true, hidden: true }],
  ["{ long: no, deprecated: no }", { long: "no", deprecated: false }],
  ["{ long: false, short: y, nargs: 2 }", { long: false, short: "y", nargs: 2 }],
  ["{ choices: [{ value: 1.0, help: 2 }] }", { choices: [{ value: "1.0", help: "2" }] }],
  ["", {}],
])("YAML reads %j as the schema expects", async ([text, option]) => {
  expect((await schemaOf("a.yaml", `name: t\noptions:\n  x: ${text}\n`)).options.x).toEqual(option);
});

test("YAML's aliases and merges are followed, and a map's own keys win", async () => {
  const text = "name: t\noptions:\n  a: &a { type: int, default: 1 }\n  b: { default: 2, <<: *a }\n  c: *a\n";
  const a = { type: "int", default: 1 };
  expect((await schemaOf("a.yaml", text)).options).toEqual({ a, b: { ...a, default: 2 }, c: a });
});
