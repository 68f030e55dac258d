// Any text in any field comes out of the real renderers as it went in. Each schema is rendered twice, once
// with a plain token in each field and once with awkward text, and the two may differ only by that text.
import { describe, expect, test } from "vitest";
import { renderHelp, renderMan, renderMarkdown } from "../../src/docs.js";
import { defineCli } from "../../src/index.js";
import { Random, seeds } from "../support/random.js";
import { lacks } from "../support/tools.js";
import { githubHtml, groff, htmlText, MAN_TOOLS, mandoc, mdxText, squeezed } from "./support/renderers.js";
import { distinct, mixture, PRINTABLE, schemaOf } from "./support/text.js";

const COMMANDS = 6;
const WIDE = 1000;

/** `use` is given each piece of text, and returns what goes into the schema. */
function programOf(seed, use) {
  const random = new Random(seed);
  const unlike = (pattern) => {
    const text = mixture(random, PRINTABLE, 6).trim();
    return pattern.test(text) ? unlike(pattern) : text;
  };
  // What the patterns rule out is argloom's own markup, or is quoted or bracketed on purpose.
  const prose = () => use(unlike(/`|^(?:[-*]|1\.)(?: |$)/));
  const span = () => `\`\` ${use(unlike(/``/))} \`\``;
  const code = () => use(unlike(/^`+$/));
  const line = () =>
    random.pick([
      prose,
      () => use(unlike(/`.*`|^(?:[-*]|1\.) /)),
      () => `${prose()}${span()}${prose()}`,
      () => `${span()} ${prose()}`,
    ])();
  const block = () =>
    random.pick([
      line,
      () => `- ${line()}\n  - ${line()}\n- ${line()}`,
      () => `1. ${line()}\n\n   ${line()}`,
      () => `\`\`\`\n${code()}\n${code()}\n\`\`\``,
    ])();
  const name = distinct(() => unlike(/[\s=]/));
  const heading = distinct(() => unlike(/:$/));
  const write = {
    line,
    code,
    markup: () => `${block()}\n\n${line()}\n\n${block()}`,
    name: () => use(name()),
    heading: () => use(heading()),
    value: () => use(unlike(/[\s,;]|^<.*>$/)),
  };
  return defineCli(schemaOf(write, COMMANDS));
}

async function expectRoundTrip(seed, render) {
  const texts = [];
  const plain = await render(programOf(seed, (text) => `qq${texts.push(text) - 1}qq`));
  const expected = plain.replace(
    /QQ(\d+)QQ|qq(\d+)qq/g,
    (_, upper, lower) => texts[lower] ?? texts[upper].toUpperCase(),
  );
  const actual = await render(programOf(seed, (text) => text));
  expect(new Set(plain.toLowerCase().match(/qq\d+qq/g)).size, "fields shown").toBe(texts.length);
  expect(squeezed(actual).split(" ")).toEqual(squeezed(expected).split(" "));
}

describe.for(seeds(4))("seed %i", (seed) => {
  test("help", () =>
    expectRoundTrip(seed, (cli) =>
      [[], ...Object.keys(cli.schema.commands).map((name) => [name])]
        .map((command) => renderHelp(cli, { command, width: WIDE }))
        .join(""),
    ));

  describe.skipIf(lacks(...MAN_TOOLS))("man", () => {
    test("mandoc", () => expectRoundTrip(seed, (cli) => mandoc(renderMan(cli), WIDE)));
    test("groff", () => expectRoundTrip(seed, (cli) => groff(renderMan(cli), WIDE)));
  });

  test.skipIf(lacks("cmark-gfm"))("GitHub's markdown", () =>
    expectRoundTrip(seed, (cli) => htmlText(githubHtml(renderMarkdown(cli)))),
  );

  test("MDX", () => expectRoundTrip(seed, (cli) => mdxText(renderMarkdown(cli), { gfm: seed % 2 === 0 })));
});
