/** Tells a spec's format, and loads the reader for it. */
import { Cursor } from "./cursor.js";
import type { Tree } from "./tree.js";

export type DataFormat = "json" | "yaml" | "toml";

const BY_EXTENSION = new Map<string, DataFormat>([
  [".json", "json"],
  [".jsonc", "json"],
  [".yaml", "yaml"],
  [".yml", "yaml"],
  [".toml", "toml"],
]);

export const READERS: Record<DataFormat, () => Promise<{ read(text: string, tree: Tree): void }>> = {
  json: () => import("./json.js"),
  yaml: () => import("./yaml.js"),
  toml: () => import("./toml.js"),
};

/** Only a name makes a module: text is never run on a guess. */
export function isModulePath(path: string): boolean {
  return /\.(?:[cm]?[jt]s|[jt]sx)$/i.test(path);
}

export function formatOfPath(path: string): DataFormat | undefined {
  return BY_EXTENSION.get(extname(path).toLowerCase());
}

/** For standard input, and names such as `/dev/fd/63`. A spec is a map, so how it starts is enough. */
export function formatOfText(text: string): DataFormat {
  const cursor = new Cursor(text);
  cursor.takeAll(/\s+|#[^\n]*/y);
  if (cursor.take(/\/[/*]|\{\s*["}/]/y)) return "json";
  return cursor.take(/\[|[\w$."' \t-]+=/y) ? "toml" : "yaml";
}

/** The ending of a file's name, with its dot. A leading dot starts no ending. */
function extname(path: string): string {
  return /(?<=[^/\\])\.[^./\\]*$/.exec(path)?.[0] ?? "";
}
