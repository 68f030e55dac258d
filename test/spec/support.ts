import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadSpec } from "../../src/spec/load.js";
import { checkSpec } from "../../src/tools/lint/check.js";
import { scratch } from "../support/command.js";

export const FORMATS = ["json", "yaml", "toml"];

const folder = scratch();

/** The same spec in each format. */
export const sample = (format) => readFileSync(new URL(`samples/tool.${format}`, import.meta.url), "utf8");

export function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export async function schemaOf(name, content) {
  return (await loadSpec(saved(name, content))).model.schema;
}

/** `line:column code: message` for each error. */
export async function errorsIn(name, content) {
  return (await checkSpec(saved(name, content)))
    .filter(({ severity }) => severity === "error")
    .map(({ line, column, code, message }) => `${line}:${column} ${code}: ${message}`);
}

const utf16 = (text) => Buffer.from(text, "utf16le");
/** The ways in which editors save one text. */
export const SAVINGS = {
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
