/** All about each `type`: what it holds, how it is read, and what the docs and Tab make of it. */
import { DECIMAL, INTEGER, readBoolean } from "../text/literals.js";

/** What a result holds for each type. Inference reads this, and the table below must match it. */
export interface TypedAs {
  string: string;
  char: string;
  boolean: boolean;
  file: string;
  dir: string;
  command: string;
  count: number;
  int: number;
  int8: number;
  int16: number;
  int32: number;
  int64: bigint;
  uint8: number;
  uint16: number;
  uint32: number;
  uint64: bigint;
  number: number;
  float32: number;
}

export type ValueType = keyof TypedAs & string;
export type Scalar = string | number | bigint | boolean;
export type Range = readonly [min: number | bigint, max: number | bigint];

type NameOf<Value> = Value extends string
  ? "string"
  : Value extends number
    ? "number"
    : Value extends bigint
      ? "bigint"
      : "boolean";

export interface TypeTraits<Value = Scalar> {
  /** The `typeof` of a value in a result. */
  readonly holds: NameOf<Value>;
  /** How a word is written. Shell code checks words by this. */
  readonly syntax: "text" | "character" | "boolean" | "integer" | "decimal";
  readonly range?: Range;
  /** The range is the machine's, so messages and docs leave it out. */
  readonly wide?: true;
  /** What the docs call a value that has no `metavar`. */
  readonly placeholder: string;
  /** What Tab offers where there are no `choices` and no `complete`. */
  readonly offers: "nothing" | "booleans" | "files" | "folders" | "commands";
  /** A settings file gives it relative to its own folder. */
  readonly isPath?: true;
}

const text = { holds: "string", syntax: "text" } as const;
const integer = { holds: "number", syntax: "integer", placeholder: "n", offers: "nothing" } as const;
const decimal = { holds: "number", syntax: "decimal", placeholder: "number", offers: "nothing" } as const;
const { MAX_SAFE_INTEGER, MAX_VALUE } = Number;

export const VALUE_TYPES: { readonly [Type in ValueType]: TypeTraits<TypedAs[Type]> } = {
  string: { ...text, placeholder: "value", offers: "files" },
  char: { holds: "string", syntax: "character", placeholder: "char", offers: "nothing" },
  boolean: { holds: "boolean", syntax: "boolean", placeholder: "boolean", offers: "booleans" },
  file: { ...text, placeholder: "file", offers: "files", isPath: true },
  dir: { ...text, placeholder: "dir", offers: "folders", isPath: true },
  command: { ...text, placeholder: "command", offers: "commands" },
  count: { ...integer, range: [0, MAX_SAFE_INTEGER], wide: true },
  int: { ...integer, range: [-MAX_SAFE_INTEGER, MAX_SAFE_INTEGER], wide: true },
  int8: { ...integer, range: [-128, 127] },
  int16: { ...integer, range: [-32_768, 32_767] },
  int32: { ...integer, range: [-2_147_483_648, 2_147_483_647] },
  int64: { ...integer, holds: "bigint", range: [-(2n ** 63n), 2n ** 63n - 1n] },
  uint8: { ...integer, range: [0, 255] },
  uint16: { ...integer, range: [0, 65_535] },
  uint32: { ...integer, range: [0, 4_294_967_295] },
  uint64: { ...integer, holds: "bigint", range: [0n, 2n ** 64n - 1n] },
  number: { ...decimal, range: [-MAX_VALUE, MAX_VALUE], wide: true },
  float32: { ...decimal, range: [-3.4028235e38, 3.4028235e38] },
};

interface Syntax {
  /** The value that a word stands for, before any range is checked. */
  read(word: string): Scalar | undefined;
  /** What a value must be, if this one is not that. */
  expected(value: unknown): string | undefined;
}

const SYNTAXES: { readonly [Name in TypeTraits["syntax"]]: Syntax } = {
  text: { read: (word) => word, expected: (value) => (typeof value === "string" ? undefined : "a string") },
  character: {
    read: (word) => (isCharacter(word) ? word : undefined),
    expected: (value) => (isCharacter(value) ? undefined : "one character"),
  },
  boolean: {
    read: readBoolean,
    expected: (value) => (typeof value === "boolean" ? undefined : "true or false"),
  },
  integer: {
    read: readInteger,
    expected(value) {
      if (typeof value === "bigint" || Number.isSafeInteger(value)) return undefined;
      return Number.isInteger(value) ? "a bigint, as a number this large is not exact" : "an integer";
    },
  },
  decimal: {
    read: (word) => (DECIMAL.test(word) ? Number(word) : readInteger(word)),
    expected: (value) => (typeof value === "bigint" || Number.isFinite(value) ? undefined : "a number"),
  },
};

export function syntaxOf(type: ValueType): Syntax {
  return SYNTAXES[VALUE_TYPES[type].syntax];
}

export function isNumeric(type: ValueType): boolean {
  return VALUE_TYPES[type]?.range !== undefined;
}

export function isInteger(type: ValueType): boolean {
  return VALUE_TYPES[type].syntax === "integer";
}

/** The value as results hold it: a `bigint` for the 64-bit integers, a `number` for the other numbers. */
export function normalize<Value>(type: ValueType, value: Value): Value | number | bigint {
  const { holds } = VALUE_TYPES[type];
  if (holds === "bigint") return Number.isInteger(value) ? BigInt(value as number) : value;
  return holds === "number" && typeof value === "bigint" ? Number(value) : value;
}

/** What a reader sees as one character, which may be several code points. */
export function firstCharacter(word: string): string {
  if (word.length < 2) return word;
  const [first] = new Intl.Segmenter().segment(word);
  return first?.segment ?? "";
}

function isCharacter(value: unknown): boolean {
  return typeof value === "string" && value !== "" && firstCharacter(value) === value;
}

/** A bigint keeps the range check exact. `BigInt` takes no sign before `0x`. */
function readInteger(word: string): bigint | undefined {
  if (!INTEGER.test(word)) return undefined;
  const magnitude = BigInt(word[0] === "-" || word[0] === "+" ? word.slice(1) : word);
  return word[0] === "-" ? -magnitude : magnitude;
}
