/** Reads a JSON, YAML or TOML spec. */
import { mistake, type Remark, SpecFailure } from "./diagnostics.js";
import { decode } from "./read/decode.js";
import { formatOfPath, formatOfText, READERS } from "./read/format.js";
import { withPasteHint } from "./read/pasted.js";
import { placeRemarks } from "./read/places.js";
import { schemaData } from "./read/schema-data.js";
import { Tree, Unreadable } from "./read/tree.js";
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
