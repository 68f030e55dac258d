import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ARG_KEYS, BUILTIN_KEYS, COMMAND_KEYS, OPTION_KEYS, PROGRAM_KEYS } from "../../src/schema/keys.js";
import { VALUE_TYPES } from "../../src/schema/value-types.js";

test("the tables of schema.md have every key and type, and no other", () => {
  const page = readFileSync(new URL("../../docs/schema.md", import.meta.url), "utf8");
  const listed = page.match(/^\| `[^|]*/gm).flatMap((cell) => cell.match(/[\w$]+/g));
  const keys = Object.keys({
    ...COMMAND_KEYS,
    ...PROGRAM_KEYS,
    ...OPTION_KEYS,
    ...ARG_KEYS,
    ...BUILTIN_KEYS,
  });
  expect(new Set(listed)).toEqual(new Set([...keys, ...Object.keys(VALUE_TYPES)]));
});
