/** Gives remarks their line, column and excerpt. */
import type { Diagnostic, Remark } from "./diagnostics.js";
import { childOf, type Node, type Tree, Unquoted } from "./tree.js";

/** How much of a long line shows on each side of the mistake. */
const CONTEXT = 80;

/** In the file's order, which lets one pass over the text serve them all. */
export function placeRemarks(
  file: string,
  text: string,
  tree: Tree,
  remarks: readonly Remark[],
): Diagnostic[] {
  const endOfLine = (from: number): number => {
    const end = text.indexOf("\n", from);
    return end < 0 ? text.length : end;
  };
  // The nearest is last, to be dropped once it is passed.
  const secrets = tree.root && remarks.length > 0 ? secretOffsets(tree.root).sort((a, b) => b - a) : [];
  let [line, start, end] = [1, 0, endOfLine(0)];
  return remarks
    .map((remark) => ({ ...remark, offset: remark.offset ?? offsetOf(remark, tree) }))
    .sort((a, b) => (a.offset ?? 0) - (b.offset ?? 0))
    .map((remark) => {
      if (remark.offset === undefined) return { ...remark, file };
      const offset = Math.min(remark.offset, text.length);
      for (; offset > end; line++) [start, end] = [end + 1, endOfLine(end + 1)];
      while ((secrets.at(-1) ?? Infinity) < start) secrets.pop();
      const shown = end > start && (secrets.at(-1) ?? Infinity) >= end;
      const excerpt = shown ? excerptOf(text.slice(start, end), offset - start) : undefined;
      return { ...remark, file, line, column: offset - start + 1, excerpt };
    });
}

/** A wrong scalar is pointed at itself; anything else, at its key. */
function offsetOf({ path, message }: Remark, tree: Tree): number | undefined {
  const node = path && tree.nearest(path);
  if (node === undefined) return undefined;
  const { content } = node;
  const isScalar =
    content instanceof Unquoted ? content.text !== "" : typeof content !== "object" || !content;
  return isScalar && !message.startsWith("unknown key") ? node.offset : node.keyOffset;
}

function excerptOf(line: string, index: number): Diagnostic["excerpt"] {
  const before = index > CONTEXT ? `...${line.slice(index - CONTEXT, index)}` : line.slice(0, index);
  const after = line.slice(index, index + CONTEXT) + (line.length > index + CONTEXT ? "..." : "");
  return { before, text: before + after };
}

/** Where the values of secret options stand. Errors end up in CI logs, so those lines are not shown. */
function secretOffsets(node: Node, isSecret = false): number[] {
  const { content } = node;
  if (!(content instanceof Map || Array.isArray(content))) return isSecret ? [node.offset] : [];
  const hasSecrets = childOf(node, "secret") !== undefined;
  return [...content.values()].flatMap((child) =>
    secretOffsets(child, isSecret || (hasSecrets && (child.step === "default" || child.step === "const"))),
  );
}
