import fc from "fast-check";
import { expect, it } from "vitest";
import { quotePosix } from "../../src/shells/quote.js";
import { splitLine } from "../../src/text/shell-line.js";

const split = (text) => splitLine(text, { escape: "\\", breaks: "=:@" });

it.each([
  ["", [""]],
  ["a  b\t", ["a", "b", ""]],
  [`a '' "b c"d e\\ f`, ["a", "", "b cd", "e f"]],
  [`a "\\"\\n" $'\\t\\''`, ["a", '"\\n', "\t'"]],
  ["a $'\\q'", ["a", "\\q"]],
  ["a \\\n b\\", ["a", "b"]],
  ["x | y && z; a b", ["a", "b"]],
  ["x\na b", ["a", "b"]],
  ["a 2>&1 >out <in b 2 &>>log c", ["a", "b", "2", "c"]],
  ["a '2'>x b", ["a", "2", "b"]],
  ["a $(x ')' | y) `z w` <(v u) b", ["a", "$(x ')' | y)", "`z w`", "<(v u)", "b"]],
  [`a "$(x "y z")" \${b:- c}`, ["a", '$(x "y z")', `\${b:- c}`]],
  ['x "$(a b', ["a", "b"]],
  ["(a b", ["a", "b"]],
])("splits %j", (text, words) => {
  expect(split(text).words).toEqual(words);
});

it.each([
  ["a --x=b:c", { quote: "", tail: "c" }],
  ["a b@c", { quote: "", tail: "@c" }],
  ["a 'b:c'\\:d", { quote: "", tail: "'b:c'\\:d" }],
  ['a b"c:d', { quote: '"', tail: "c:d" }],
  ["a b\\", { quote: "", tail: "b" }],
  ["a b ", { tail: "", redirected: false }],
  ["a > ", { words: ["a", ""], redirected: true }],
  ["a >b", { words: ["a", "b"], tail: "b", redirected: true }],
])("describes the end of %j", (text, end) => {
  expect(split(text)).toMatchObject(end);
});

it("leaves PowerShell's backslashes alone", () => {
  expect(splitLine("a C:\\b` c", { escape: "`", breaks: "" }).words).toEqual(["a", "C:\\b c"]);
});

it("gives back any words that were quoted, whatever came before", () => {
  const text = fc.string({ unit: fc.constantFrom(..."a1 \n'\"\\$(){}`<>&|;=😀") });
  const property = fc.property(text, fc.array(text, { minLength: 1 }), (junk, words) => {
    expect(split(junk).words).not.toEqual([]);
    expect(split(words.map(quotePosix).join(" ")).words).toEqual(words);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
