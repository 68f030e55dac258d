/** What the three data formats are read into: values that know their place in the text. */

import { quoted } from "../text/printable.js";
import { type Diagnostic, errorDiagnostic } from "./diagnostics.js";
import { MAX_BYTES, MAX_DIAGNOSTICS, MAX_MEGABYTES, MAX_NESTING, MAX_VALUES } from "./limits.js";
import type { Path } from "./path.js";

/** A YAML scalar with no quotes. What it means depends on what the schema expects in its place. */
export class Unquoted {
  constructor(
    readonly text: string,
    /** Where a `#` follows that starts a comment, but looks like a part of the text. */
    readonly cutAt?: number,
  ) {}
}

/** How YAML spells no value. */
export const NOTHING = /^(?:|~|null|Null|NULL)$/;

export type Scalar = string | number | bigint | boolean;

export type Content = Map<string, Node> | Node[] | Scalar | Unquoted | null;

/** Where a value goes: under a key of a map, at the end of a list, or with no parent at the root. */
export interface Destination {
  readonly parent?: Node | undefined;
  readonly key?: string | undefined;
  readonly keyOffset?: number | undefined;
}

export interface Node {
  readonly parent: Node | undefined;
  readonly step: string | number;
  readonly depth: number;
  readonly keyOffset: number;
  readonly offset: number;
  readonly content: Content;
}

/** The parts of a syntax error's message. */
export interface SyntaxDetails {
  /** The statement with the file's own text in it. A settings file may hold secrets, so its reader never uses this. */
  readonly quoting?: string | undefined;
  /** The end of the message, from its semicolon on. */
  readonly advice?: string | undefined;
}

/** Stops a reader where it cannot read on. */
export class Unreadable extends Error {
  constructor(
    readonly diagnostic: Diagnostic,
    readonly details: SyntaxDetails = {},
  ) {
    super(diagnostic.message);
  }
}

/** The statement repeats no text of the file. */
export function syntaxError(statement: string, offset: number, details?: SyntaxDetails): Unreadable {
  return new Unreadable(errorDiagnostic("syntax", statement, { offset }), details);
}

export function limitError(message: string, offset?: number): Unreadable {
  return new Unreadable(errorDiagnostic("limit", `${message}, which is the limit`, { offset }));
}

export function checkNesting(depth: number, offset: number): void {
  if (depth > MAX_NESTING) throw limitError(`maps and lists nest more than ${MAX_NESTING} deep`, offset);
}

/** Every reader builds through `add`, so the limits and the rule on duplicates are the same for all. */
export class Tree {
  root: Node | undefined;
  /** The errors that a reader could read past. */
  readonly diagnostics: Diagnostic[] = [];
  #values = 0;
  #characters = 0;

  add({ parent, key = "", keyOffset }: Destination, content: Content, offset: number): Node {
    const siblings = parent?.content;
    const depth = parent === undefined ? 0 : parent.depth + 1;
    const step = Array.isArray(siblings) ? siblings.length : key;
    const node: Node = { parent, step, depth, keyOffset: keyOffset ?? offset, offset, content };
    this.#holdToLimits(node, key);
    if (Array.isArray(siblings)) siblings.push(node);
    else if (!(siblings instanceof Map)) this.root ??= node;
    else if (!siblings.has(key)) siblings.set(key, node);
    else this.#reportDuplicate(node);
    return node;
  }

  /** For an error that the reader can read past. */
  report(diagnostic: Diagnostic): void {
    if (this.diagnostics.length === MAX_DIAGNOSTICS - 1) {
      throw new Unreadable({
        ...diagnostic,
        message: `${diagnostic.message}; the rest of the file was not read`,
      });
    }
    this.diagnostics.push(diagnostic);
  }

  #reportDuplicate(node: Node): void {
    const message = `duplicate key ${quoted(String(node.step))}; keep one of the two`;
    this.report(errorDiagnostic("duplicate-key", message, { offset: node.keyOffset, path: pathOf(node) }));
  }

  /** The node at a path, or the last one on the way to it. */
  nearest(path: Path): Node | undefined {
    let node = this.root;
    for (const step of path) {
      const content = node?.content;
      const child = Array.isArray(content) ? content[Number(step)] : node && childOf(node, String(step));
      if (child === undefined) break;
      node = child;
    }
    return node;
  }

  #holdToLimits({ depth, content, offset }: Node, key: string): void {
    checkNesting(depth, offset);
    if (++this.#values > MAX_VALUES) {
      throw limitError(`there are more than ${MAX_VALUES.toLocaleString("en")} values`, offset);
    }
    const text = content instanceof Unquoted ? content.text : content;
    this.#characters += key.length + (typeof text === "string" ? text.length : 0);
    if (this.#characters > MAX_BYTES) throw limitError(`aliases expand past ${MAX_MEGABYTES} MB`, offset);
  }
}

export function childOf({ content }: Node, key: string): Node | undefined {
  return content instanceof Map ? content.get(key) : undefined;
}

/** Plain maps, lists and scalars. `reading` says what an unquoted scalar means. */
export function plainData({ content }: Node, reading: (text: string) => unknown): unknown {
  if (content instanceof Unquoted) return reading(content.text);
  if (Array.isArray(content)) return content.map((item) => plainData(item, reading));
  if (!(content instanceof Map)) return content;
  // `fromEntries` makes even `__proto__` an ordinary key.
  return Object.fromEntries(Array.from(content, ([key, child]) => [key, plainData(child, reading)]));
}

export function pathOf({ parent, step }: Node): Path {
  return parent === undefined ? [] : [...pathOf(parent), step];
}
