// The assertions are in cases/, and hold if it compiles.
import { cpSync } from "node:fs";
import { expect, test } from "vitest";
import { COMPILERS, compile, consumer } from "../support/consumer.js";

test.each(COMPILERS)("%s infers the types in cases/, and can name them in declarations", (compiler) => {
  const folder = consumer({}, { declaration: true, exactOptionalPropertyTypes: true, types: [] });
  cpSync(new URL("cases", import.meta.url), folder, { recursive: true });
  expect(compile(compiler, folder)).toBe("");
});
