/** From clean text to a tree, for specs and settings files alike. */
import type { Diagnostic } from "./diagnostics.js";
import type { DataFormat } from "./format.js";
import { adviceOnPaste } from "./pasted.js";
import { Tree, Unreadable } from "./tree.js";

const READERS: Record<DataFormat, () => Promise<{ read(text: string, tree: Tree): void }>> = {
  json: () => import("./json.js"),
  yaml: () => import("./yaml.js"),
  toml: () => import("./toml.js"),
};

export interface Document {
  readonly tree: Tree;
  /** In the order found. */
  readonly diagnostics: readonly Diagnostic[];
  /** The reader got to the end of the text. */
  readonly isWhole: boolean;
}

/** With `quotesText` off, no message repeats a value from the text. */
export async function readDocument(
  text: string,
  format: DataFormat,
  { quotesText }: { readonly quotesText: boolean },
): Promise<Document> {
  const { read } = await READERS[format]();
  const tree = new Tree();
  try {
    read(text, tree);
    return { tree, diagnostics: tree.diagnostics, isWhole: true };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const { diagnostic, details } = error;
    if (diagnostic.code === "limit") return { tree, diagnostics: [diagnostic], isWhole: false };
    const statement = (quotesText && details.quoting) || diagnostic.message;
    // The reader's own advice is only a guess.
    const pasted = diagnostic.code === "syntax" ? adviceOnPaste(text, diagnostic.offset ?? 0) : undefined;
    const message = statement + (pasted ?? details.advice ?? "");
    return { tree, diagnostics: [...tree.diagnostics, { ...diagnostic, message }], isWhole: false };
  }
}
