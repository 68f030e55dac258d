import { expect, test } from "vitest";
import { parseLoose } from "../../src/loose.js";

const loose = (line, flags) => parseLoose(Object.freeze(line.split(" ")), { flags });

test("options and operands need no schema", () => {
  expect(loose("a --name x -ab --tag=1 --no-color --tag 2 -- --c")).toEqual({
    options: { name: "x", a: true, b: true, tag: ["1", "2"], color: false },
    operands: ["a", "--c"],
  });
});

test.each(["007", "1.10", "0x10", "-5", "-1.5e-3", "-", "true", '"x"', "'x'", "a_b", "\u{10000}"])(
  "%s stays as it is",
  (text) => {
    expect(loose(`${text} --a ${text} --b=${text} -c ${text} -- ${text}`)).toEqual({
      options: { a: text, b: text, c: text },
      operands: [text, text],
    });
  },
);

test("a flag never takes the next word", () => {
  expect(loose("--dry_run a -v false", ["dry_run", "v"])).toEqual({
    options: { dry_run: true, v: true },
    operands: ["a", "false"],
  });
});

test.each(["dry-run", "a.b", "_", "__proto__", "constructor"])(
  "the name %s is kept, and nothing else",
  (name) => {
    expect(Object.entries(loose(`--${name} x`).options)).toEqual([[name, "x"]]);
  },
);
