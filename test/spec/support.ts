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
