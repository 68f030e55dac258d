import { expect, test } from "vitest";
import { app } from "../support/parsing.js";

function read(schema, text) {
  const result = app({ options: { x: schema } }).result([`--x=${text}`]);
  return result.status === "ok" ? result.values.x : result.errors[0].message.split(" for --x: ")[1];
}

test.each([
  ["int8", -128, 127],
  ["int16", -32768, 32767],
  ["int32", -2147483648, 2147483647],
  ["int64", -9223372036854775808n, 9223372036854775807n],
  ["uint8", 0, 255],
  ["uint16", 0, 65535],
  ["uint32", 0, 4294967295],
  ["uint64", 0n, 18446744073709551615n],
  ["int", -9007199254740991, 9007199254740991],
])("%s holds %s to %s exactly", (type, min, max) => {
  expect([read({ type }, min), read({ type }, max)]).toEqual([min, max]);
  expect(read({ type }, BigInt(min) - 1n)).toContain(`${min}`);
  expect(read({ type }, BigInt(max) + 1n)).toContain(`${max}`);
});

test.each([
  ["+7", 7],
  ["010", 10],
  ["-0", 0],
  ["0xFf", 255],
  ["-0x10", -16],
  ["0o17", 15],
  ["0B101", 5],
])("the integer %s is %i", (text, value) => expect(read({ type: "int" }, text)).toBe(value));

test.each(["", " ", " 1", "1\n", "1.0", "1e3", "12px", "1_000", "0x", "0b2", "0o8", "--1", "٣", "1n"])(
  "%j is no integer",
  (text) => expect(read({ type: "int" }, text)).toBe("expected an integer"),
);

test.each([
  ["2.5", 2.5],
  [".5", 0.5],
  ["5.", 5],
  ["-3E12", -3e12],
  ["0x10", 16],
])("the number %s is %f", (text, value) => expect(read({ type: "number" }, text)).toBe(value));

test.each(["", ".", "NaN", "Infinity", "1e", "1,5", "1e999"])("%j is no number", (text) => {
  expect(read({ type: "number" }, text)).toMatch(/^expected /);
});

test("float32 checks the range, and does not round", () => {
  expect(read({ type: "float32" }, "0.1")).toBe(0.1);
  expect(read({ type: "float32" }, "1e39")).toMatch(/^expected /);
});

test("a char is what a reader sees as one", () => {
  for (const text of ["a", "e\u0301", "👩‍🚀"]) {
    expect(read({ type: "char" }, text)).toBe(text);
    expect(read({ type: "char", truncate: true }, `${text}bc`)).toBe(text);
  }
  expect(read({ type: "char" }, "ab")).toBe("expected one character");
  expect(read({ type: "char", truncate: true }, "")).toBe("expected one character");
});

test.each(["007", "1.10", '"x"', " a ", "~/$HOME", "a\nb"])("the text %j is never altered", (text) => {
  for (const type of ["string", "file", "dir"]) expect(read({ type }, text)).toBe(text);
});

test("min and max are inclusive", () => {
  const level = { type: "int", min: 1, max: 3 };
  expect(["0", "1", "3", "4"].map((text) => read(level, text))).toEqual([
    "expected 1 to 3",
    1,
    3,
    "expected 1 to 3",
  ]);
  expect(read({ type: "number", min: 0.5 }, "0.25")).toBe("expected at least 0.5");
});

test("choices are compared as values, and a near miss gets a hint", () => {
  expect(read({ type: "uint64", choices: [16, { value: 32 }] }, "0x20")).toBe(32n);
  expect(read({ choices: ["fast", "safe"] }, "Fast")).toBe("expected fast or safe; did you mean 'fast'?");
});
