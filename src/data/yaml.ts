/** Reads YAML, leaving each unquoted scalar as it was typed. */
import { isAlias, isMap, isScalar, isSeq, type ParsedNode, type YAMLMap } from "yaml";
import { quoted } from "../text/printable.js";
import { didYouMean } from "../text/suggest.js";
import { NOTHING, type Node, type Slot, syntaxError, type Tree, Unquoted } from "./tree.js";
import { parseYaml, QUOTE_HINT } from "./yaml-syntax.js";

const MERGE_KEY = "<<";
const STANDARD_TAG = /^(?:!|tag:yaml\.org,2002:(?:str|int|float|bool|null|timestamp|map|seq))$/;

export function read(text: string, tree: Tree): void {
  const contents = parseYaml(text);
  if (contents !== undefined) new YamlReader(tree).add({}, contents);
}

class YamlReader {
  /** An anchor is set once its value is whole, so no value can hold itself. */
  readonly #anchors = new Map<string, Node>();

  constructor(private readonly tree: Tree) {}

  add(slot: Slot, source: ParsedNode | null): Node {
    if (source === null) return this.tree.add(slot, new Unquoted(""), slot.keyOffset ?? 0);
    const [offset] = source.range;
    if (isAlias(source)) return this.#copy(slot, this.#resolve(source.source, offset));
    if (source.tag !== undefined && !STANDARD_TAG.test(source.tag)) {
      throw syntaxError(`unknown tag ${quoted(source.tag)}${QUOTE_HINT}`, slot.keyOffset ?? offset);
    }
    let node: Node;
    if (isScalar(source)) {
      const isText = source.tag === undefined ? source.type !== "PLAIN" : /(?:!|:str)$/.test(source.tag);
      node = this.tree.add(slot, isText ? source.source : new Unquoted(source.source), offset);
    } else if (isSeq(source)) {
      node = this.tree.add(slot, [], offset);
      for (const item of source.items) this.add({ parent: node }, item);
    } else {
      node = this.tree.add(slot, new Map(), offset);
      if (isMap(source)) this.#addEntries(node, source);
    }
    if (source.anchor !== undefined) this.#anchors.set(source.anchor, node);
    return node;
  }

  #addEntries(parent: Node, { items }: YAMLMap.Parsed): void {
    let taken: Set<string> | undefined;
    let afterText = false;
    for (const { key, value } of items) {
      // Only between braces can a key have no colon, as the `b` of `{ help: a, b }` has none.
      if (afterText && value === null) {
        this.tree.report(
          syntaxError(`between braces, a comma ends the value${QUOTE_HINT}`, key.range[0]).remark,
        );
        continue;
      }
      afterText = isScalar(value) && value.type === "PLAIN" && !NOTHING.test(value.source);
      if (isScalar(key) && key.type === "PLAIN" && key.source === MERGE_KEY) {
        // A map's own keys win over merged ones, wherever they stand.
        taken ??= new Set(items.flatMap((item) => (isScalar(item.key) ? item.key.source : [])));
        this.#merge(parent, this.add({ keyOffset: key.range[0] }, value), taken);
      } else this.add({ parent, key: this.#keyText(key), keyOffset: key.range[0] }, value);
    }
  }

  #keyText(key: ParsedNode): string {
    if (isScalar(key) && key.source !== "" && key.anchor === undefined) return key.source;
    const { content } = this.add({}, key);
    if (typeof content === "string") return content;
    if (content instanceof Unquoted && content.text !== "") return content.text;
    throw syntaxError(`expected a key${QUOTE_HINT}`, key.range[0]);
  }

  #merge(parent: Node, merged: Node, taken: Set<string>): void {
    for (const { content } of Array.isArray(merged.content) ? merged.content : [merged]) {
      if (!(content instanceof Map)) throw syntaxError(`'${MERGE_KEY}' merges only maps`, merged.keyOffset);
      for (const [key, child] of content) {
        if (!taken.has(key)) this.#copy({ parent, key, keyOffset: child.keyOffset }, child);
        taken.add(key);
      }
    }
  }

  #resolve(anchor: string, offset: number): Node {
    const node = this.#anchors.get(anchor);
    if (node !== undefined) return node;
    const hint = didYouMean(anchor, this.#anchors.keys()) || QUOTE_HINT;
    throw syntaxError(`no value that ends before this alias has the anchor ${quoted(anchor)}${hint}`, offset);
  }

  /** Each copy counts towards the tree's limits, which is what bounds the expansion of aliases. */
  #copy(slot: Slot, { content, offset }: Node): Node {
    if (!(content instanceof Map || Array.isArray(content))) return this.tree.add(slot, content, offset);
    const parent = this.tree.add(slot, content instanceof Map ? new Map() : [], offset);
    for (const child of content.values()) {
      this.#copy({ parent, key: String(child.step), keyOffset: child.keyOffset }, child);
    }
    return parent;
  }
}
