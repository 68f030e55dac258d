/** Reads one settings file. Any value in it may be a secret, so a failure shows a place and no text. */
import { decode } from "../data/decode.js";
import type { Diagnostic } from "../data/diagnostics.js";
import { readDocument } from "../data/document.js";
import { formatOfPath, formatOfText, isModulePath } from "../data/format.js";
import { lineFinder } from "../data/places.js";
import { NOTHING, plainData } from "../data/tree.js";
import type { SettingsFile } from "../schema/settings-types.js";
import { fileLabel, readBytes } from "../system/bytes.js";
import { Failure } from "../system/failure.js";
import { printable } from "../text/printable.js";

export async function readSettingsFile(path: string): Promise<SettingsFile> {
  const file = fileLabel(path);
  const { text, diagnostic: badEncoding } = decode(await readBytes(path));
  const lineAt = lineFinder(text);
  const failure = ({ message, offset }: Pick<Diagnostic, "message" | "offset">): Failure =>
    new Failure(printable(`${file}${offset === undefined ? "" : `:${lineAt(offset)}`}: ${message}`));
  if (isModulePath(path))
    throw failure({ message: "settings are never run; write them in JSON, YAML or TOML" });
  if (badEncoding !== undefined) throw failure(badEncoding);

  const format = formatOfPath(path) ?? formatOfText(text);
  const { tree, diagnostics } = await readDocument(text, format, { quotesText: false });
  if (diagnostics[0] !== undefined) throw failure(diagnostics[0]);
  return {
    path: file,
    data: tree.root === undefined ? null : plainData(tree.root, asSetting),
    lineOf: (keys) => lineAt(tree.nearest(keys)?.keyOffset ?? 0),
  };
}

/** The option's type reads the text later, so `1.10`, `007` and `no` stay as they were written. */
function asSetting(text: string): string | boolean | null {
  if (text === "true" || text === "false") return text === "true";
  return NOTHING.test(text) ? null : text;
}
