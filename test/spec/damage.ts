// Random damage to a data file, of the kinds that a slip of the hand or a bad paste does.
const PIECES = [
  ..."{}[]:,=.\"'\\#&*!|>-?%@` \t\n\r\0\x1b\x7f\u00a0\u2028\ufeff😀",
  ...["---\n", "...\n", "<<: ", "&a ", "*a", "!!str ", "!!set ", "!!map ", "9".repeat(30)],
  ...`""" ''' // /* */ [[ ]] \\u \\ud800 null ~ true -0 1e999 nan inf 0x 1_0 07:32 {} []`.split(" "),
  ..."__proto__ constructor commands options args default secret oneOf type inherits choices".split(" "),
  ..."complete value examples run parse ~standard requires builtins specVersion config pairs env".split(" "),
];

export function damaged(random, original) {
  let text = original;
  for (let left = 1 + random.below(3); left > 0; left--) {
    const at = random.below(text.length);
    const word = random.pick([...text.matchAll(/[\w-]+|"[^"\n]*"|\[[^\]\n]*\]|\{[^}\n]*\}/g)]);
    const line = random.pick([...text.matchAll(/.*\n/g)]);
    const [start, length, insert] = random.pick([
      [at, 0, random.pick(PIECES)],
      [at, random.below(8), ""],
      [word?.index ?? 0, word?.[0].length ?? 0, random.pick(PIECES)],
      [word?.index ?? 0, word?.[0].length ?? 0, `"${random.pick(PIECES)}"`],
      [line?.index ?? 0, 0, random.pick(text.match(/.*\n/g) ?? [""])],
    ]);
    text = text.slice(0, start) + insert + text.slice(start + length);
  }
  return text;
}
