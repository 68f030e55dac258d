// The real programs that read what argloom writes.
import { join } from "node:path";
import { evaluate } from "@mdx-js/mdx";
import GithubSlugger from "github-slugger";
import remarkGfm from "remark-gfm";
import { expect } from "vitest";
import { exec, scratch } from "../../support/command.js";

export const MAN_TOOLS = ["mandoc", "groff"];
const GFM = ["table", "strikethrough", "autolink", "tagfilter", "tasklist", "footnotes"];
const ENTITIES = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&amp;": "&" };

function output(program, args, input) {
  const { status, stdout, stderr } = exec(program, args, { input });
  expect(status, stderr).toBe(0);
  return stdout;
}

/** One space for each run of white space, and one encoding for each accent. */
export function squeezed(text) {
  return text.normalize().replace(/\s+/g, " ").trim();
}

export function mandoc(page, width = 78) {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: bold and italics are overstruck
  return output("mandoc", ["-T", "utf8", "-O", `width=${width},indent=7`], page).replace(/.\x08/gu, "");
}

export function groff(page, width = 78) {
  return output("groff", ["-man", "-Tutf8", "-P-cbou", `-rLL=${width}n`], page);
}

/** That the default device has no glyph for a character is no fault of the page. */
export function manComplaints(page) {
  const lint = exec("mandoc", ["-T", "lint", "-W", "warning"], { input: page });
  const troff = exec("groff", ["-man", "-ww", "-z"], { input: page });
  return `${lint.stdout}${lint.stderr}${troff.stderr}`
    .split("\n")
    .filter((line) => line !== "" && !line.includes("special character"));
}

/** The line that `apropos` would index. */
export function whatis(page) {
  return output("lexgrog", [join(scratch({ "page.1": page }), "page.1")]).replace(/^.*?: "|"\n$/g, "");
}

export function githubHtml(markdown) {
  return output("cmark-gfm", ["--unsafe", ...GFM.flatMap((name) => ["-e", name])], markdown);
}

export function htmlText(html) {
  return html.replace(/<[^>]*>/g, "").replace(/&\w+;/g, (entity) => ENTITIES[entity]);
}

/** Compiles and runs it, with a JSX runtime that keeps only the text. */
export async function mdxText(markdown, { gfm = false } = {}) {
  const jsx = (_, { children = [] }) => [children].flat().join("");
  const remarkPlugins = gfm ? [remarkGfm] : [];
  const { default: content } = await evaluate(markdown, { Fragment: "div", jsx, jsxs: jsx, remarkPlugins });
  return content({});
}

/** Each link within the page, as its text and that of the heading that GitHub would jump to. */
export function jumps(html) {
  const slugger = new GithubSlugger();
  const headings = [...html.matchAll(/<h\d>(.*)<\/h\d>/g)].map(([, inner]) => htmlText(inner));
  const targets = new Map(headings.map((heading) => [slugger.slug(heading), heading]));
  return [...html.matchAll(/<a href="#(.*?)">(.*?)<\/a>/g)].map(([, anchor, inner]) => ({
    from: htmlText(inner),
    to: targets.get(decodeURIComponent(anchor)),
  }));
}
