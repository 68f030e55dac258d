// Text that means something to roff, markdown, MDX or a terminal, and a schema with text in every field.

const PUNCTUATION = [..."!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"];
const ROFF = [
  ".SH",
  ".so",
  "'br",
  "\\fB",
  "\\(aq",
  "\\*(lq",
  "\\n(xx",
  '\\"',
  "\\&",
  "\\c",
  "--",
  "...",
  "''",
];
const MARKDOWN = [
  ["**", "__", "~~", "---", "===", "***", "~~~", "##", "1.", "2)", "[x]", "[ ]", "[^1]", "[a]:", "![", "]("],
  ["<b>", "</b>", "<!--", "-->", "&amp;", "&#35;", "&copy", "{/*", "*/}", "{a}", "$$", "|-|", ":-:"],
  ["import", "export", "http://", "https://example.com/", "www.", "a@example.com", "mailto:", "_a_"],
].flat();
const WORDS = ["a", "b", "Word", "7", "__proto__", "constructor", "é", "ß", "日本語", "😀", "“", "—", "→"];

export const PRINTABLE = [...PUNCTUATION, ...ROFF, ...MARKDOWN, ...WORDS];
export const STRUCTURE = [
  "\n",
  "\n\n",
  "\r\n",
  "\n- ",
  "\n  * ",
  "\n1. ",
  "\n2. ",
  "\n```",
  "\n  ```",
  "``",
  "\t",
];
export const UNUSUAL = [
  ["\0", "\x07", "\x1b", "\x1b[31m", "\x7f", "\x85", "\r", "\f", "\u00a0", "\u00ad", "\u0301", "\u200b"],
  ["\u2028", "\u202e", "\ufeff", "\uffff", "\ud800", "x".repeat(90), "語".repeat(50)],
  ["\n[//]: # (argloom:end)\n", "\n<!-- argloom:start -->\n"],
].flat();

/** Joins a few of the pieces, some with a space between. */
export function mixture(random, pieces, most) {
  const piece = () => random.pick(pieces) + (random.chance(30) ? " " : "");
  return Array.from({ length: 1 + random.below(most) }, piece).join("");
}

/** `write` has a function for each kind of text: `line`, `markup`, `code`, `heading`, `name` and `value`. */
export function schemaOf(write, commandCount) {
  const documented = () => ({ help: write.line(), description: write.markup(), metavar: write.value() });
  const command = () => ({
    summary: write.line(),
    description: write.markup(),
    epilog: write.markup(),
    deprecated: write.line(),
    options: {
      [write.name()]: { ...documented(), defaultLabel: write.line(), group: write.heading() },
      [write.name()]: { ...documented(), default: write.value(), deprecated: write.line() },
    },
    args: [{ name: "arg", ...documented(), choices: [{ value: write.value(), help: write.line() }] }],
    examples: [{ run: write.code(), help: write.line() }],
    exitCodes: { 1: write.line() },
    sections: { [write.heading()]: write.markup() },
    seeAlso: [write.line()],
  });
  const subcommand = () => [write.name(), { ...command(), aliases: [write.name()], group: write.heading() }];
  return {
    ...command(),
    name: "tool",
    date: "2020-01-31",
    builtins: false,
    usage: write.code(),
    authors: [write.line()],
    bugs: write.markup(),
    homepage: write.line(),
    commands: Object.fromEntries(Array.from({ length: commandCount }, subcommand)),
  };
}

/** Makes names that the schema allows and that differ from each other, whatever their case. */
export function distinct(make) {
  const used = new Set();
  return () => {
    for (;;) {
      const text = make();
      if (/^(?:-|\d*$)/.test(text) || used.has(text.toUpperCase())) continue;
      used.add(text.toUpperCase());
      return text;
    }
  };
}
