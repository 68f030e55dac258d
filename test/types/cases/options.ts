import { defineCli } from "argloom";
import { expectTypeOf } from "vitest";
import type { ValuesOf } from "./values-of.js";

export const kinds = defineCli({
  name: "app",
  options: {
    plain: {},
    letter: { type: "char" },
    path: { type: "file" },
    flag: { type: "boolean" },
    verbose: { type: "count" },
    port: { type: "uint16" },
    ratio: { type: "float32" },
    size: { type: "uint64" },
    "dry-run": { type: "boolean", long: "pretend" },
  },
});
expectTypeOf<ValuesOf<typeof kinds>>().toEqualTypeOf<{
  plain: string | undefined;
  letter: string | undefined;
  path: string | undefined;
  flag: boolean;
  verbose: number;
  port: number | undefined;
  ratio: number | undefined;
  size: bigint | undefined;
  "dry-run": boolean;
}>();

declare const maybeText: string | undefined;
declare const maybe: boolean;
export const presence = defineCli({
  name: "app",
  options: {
    required: { required: true },
    defaulted: { type: "int", default: 1 },
    big: { type: "int64", default: 1 },
    fromEnv: { env: "APP_NAME" },
    bare: { nargs: "?", const: "x" },
    maybeDefault: { default: maybeText },
    maybeRequired: { required: maybe },
  },
});
expectTypeOf<ValuesOf<typeof presence>>().toEqualTypeOf<{
  required: string;
  defaulted: number;
  big: bigint;
  fromEnv: string | undefined;
  bare: string | undefined;
  maybeDefault: string | undefined;
  maybeRequired: string | undefined;
}>();

declare const names: string[];
export const choices = defineCli({
  name: "app",
  options: {
    mode: { choices: ["add", "sub"], default: "add" },
    region: { choices: [{ value: "eu", help: "Dublin" }, "us"] },
    level: { type: "int", choices: [1, 2] },
    found: { choices: names, default: "any" },
    hinted: { complete: ["a", "b"] },
  },
});
expectTypeOf<ValuesOf<typeof choices>>().toEqualTypeOf<{
  mode: "add" | "sub";
  region: "eu" | "us" | undefined;
  level: 1 | 2 | undefined;
  found: string;
  hinted: string | undefined;
}>();

export const lists = defineCli({
  name: "app",
  options: {
    any: { nargs: "*" },
    some: { type: "int", nargs: "+" },
    pair: { type: "number", nargs: 2 },
    tag: { repeat: "collect", default: ["x"] },
    only: { delimiter: ",", choices: ["a", "b"] },
    once: { repeat: "error" },
  },
});
expectTypeOf<ValuesOf<typeof lists>>().toEqualTypeOf<{
  any: string[];
  some: number[];
  pair: number[];
  tag: string[];
  only: ("a" | "b")[];
  once: string | undefined;
}>();

export const operands = defineCli({
  name: "app",
  args: [
    { name: "from", nargs: "+" },
    { name: "to" },
    { name: "mode", choices: ["fast", "safe"], default: "safe" },
    { name: "limit", type: "int", required: false },
    { name: "note", nargs: "?" },
    { name: "loud", type: "boolean", nargs: "?" },
  ],
});
expectTypeOf<ValuesOf<typeof operands>>().toEqualTypeOf<{
  from: string[];
  to: string;
  mode: "fast" | "safe";
  limit: number | undefined;
  note: string | undefined;
  loud: boolean;
}>();
