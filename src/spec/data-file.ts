/** Reads a JSON, YAML or TOML spec. */

import { decode } from "../data/decode.js";
import { mistake, type Remark } from "../data/diagnostics.js";
import { formatOfPath, formatOfText, READERS } from "../data/format.js";
import { withPasteHint } from "../data/pasted.js";
import { placeRemarks } from "../data/places.js";
import { Tree, Unreadable } from "../data/tree.js";
import { SpecFailure } from "./failure.js";
import { schemaData } from "./schema-data.js";
import type { Source } from "./source.js";

export async function readDataFile(file: string, bytes: Buffer): Promise<Source> {
  const { text, mistake: badEncoding } = decode(bytes);
  const tree = new Tree();
  const place: Source["place"] = (remarks) => placeRemarks(file, text, tree, remarks);
  const failure = (last: Remark): SpecFailure =>
    new SpecFailure(place(last.code === "limit" ? [last] : [...tree.mistakes, last]));
  if (badEncoding !== undefined) throw failure(badEncoding);

  const { read } = await READERS[formatOfPath(file) ?? formatOfText(text)]();
  try {
    read(text, tree);
  } catch (error) {
    throw error instanceof Unreadable ? failure(withPasteHint(error.remark, text)) : error;
  }
  if (tree.root === undefined) {
    throw failure(mistake("schema", "the spec is empty; it needs at least a 'name'", { offset: 0 }));
  }
  return {
    kind: "data",
    value: schemaData(tree.root),
    mistakes: tree.mistakes,
    place,
    guarded: async (work) => work(),
  };
}
