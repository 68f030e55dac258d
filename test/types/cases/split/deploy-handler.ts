import type { ContextOf } from "argloom";
import { expectTypeOf } from "vitest";
import type { deploy, status } from "./deploy.js";

export async function handle({ values }: ContextOf<typeof deploy>) {
  expectTypeOf(values).toEqualTypeOf<{ verbose: number; region: "eu" | "us"; files: string[] }>();
}

export function report({ values }: ContextOf<typeof status>) {
  expectTypeOf(values).toEqualTypeOf<{ json: boolean }>();
  return values.json;
}
