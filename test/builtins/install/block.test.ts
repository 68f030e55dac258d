import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { withBlock, withoutBlock } from "../../../src/builtins/install/block.js";
import { seeds } from "../../support/random.js";

const START = "# >>> ship completion (argloom) >>>";
const END = "# <<< ship completion (argloom) <<<";
const BLOCK = `${START}\nload\n${END}\n`;

const file = (text) => ({ path: "rc", content: text === undefined ? text : Buffer.from(text, "latin1") });
const add = (text, name = "ship") => withBlock(file(text), name, "load").toString("latin1");
const remove = (text, name = "ship") => withoutBlock(file(text), name)?.toString("latin1");

describe("a block", () => {
  it.each([
    [undefined, BLOCK],
    ["", `\n${BLOCK}`],
    ["a\n", `a\n\n${BLOCK}`],
    ["no newline", `no newline\n${BLOCK}`],
    ["a\r\n", `a\r\n\n${BLOCK}`],
    ["caf\xe9\0\r", `caf\xe9\0\r\n${BLOCK}`],
  ])("goes into %j and comes out again", (before, after) => {
    expect(add(before)).toBe(after);
    expect(remove(after)).toBe(before);
  });

  it.each([
    ["little-endian", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["big-endian", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ])("goes into a %s UTF-16 file in that encoding", (_, encode) => {
    const content = withBlock({ path: "rc", content: encode("café\r\n") }, "ship", "load");
    expect(content).toEqual(encode(`café\r\n\n${BLOCK}`));
    expect(withoutBlock({ path: "rc", content }, "ship")).toEqual(encode("café\r\n"));
  });

  it("stays out of a UTF-16 file that ends in half a character", () => {
    expect(() => add("\xff\xfea\0b")).toThrow("rc mixes UTF-16 with another encoding");
  });

  it("leaves the same bytes, whatever the order in which programs come and go", () => {
    const texts = fc.option(fc.string({ unit: fc.constantFrom("\n", "\r", " ", "#", "a", "\xff") }), {
      nil: undefined,
    });
    const names = ["ship", "ship.*", "船"];
    const orders = fc.shuffledSubarray(names, { minLength: names.length });
    const property = fc.property(texts, orders, orders, (text, coming, going) => {
      const full = coming.reduce((sum, name) => add(sum, name), text);
      expect(going.reduce((sum, name) => remove(sum, name), full)).toBe(text);
    });
    for (const seed of seeds(500)) fc.assert(property, { seed, numRuns: 1 });
  });

  it("is updated where it stands", () => {
    expect(add(`a\n${START}\nold\n${END}\nb`)).toBe(`a\n${BLOCK}b`);
  });

  it("does not join the lines around it when it goes", () => {
    expect(remove(`${add("a")}b\n`)).toBe("a\nb\n");
  });

  it("is found after an editor has changed the line ends, or dropped the last", () => {
    expect(remove(add("a\n").replaceAll("\n", "\r\n"))).toBe("a\r\n");
    expect(remove(add("a\n").trimEnd())).toBe("a\n");
  });

  it.each([
    [`a\n${START}\nload\nmine\n`, "rc:2: ship's block has no end marker"],
    [`load\n${END}\n`, "rc:2: this marker of ship's block is out of place"],
    [`${START}\n${BLOCK}`, "rc:2: this marker of ship's block is out of place"],
    [BLOCK + BLOCK, "rc:4: this marker of ship's block is out of place"],
    [`${START}\nload\nmine\n${END}\n`, "rc:1: ship's block has lines that install did not write"],
  ])("is refused as %j", (text, message) => {
    expect(() => add(text)).toThrow(message);
    expect(() => remove(text)).toThrow(message);
  });
});
