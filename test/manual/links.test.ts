import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import GithubSlugger from "github-slugger";
import { expect, test } from "vitest";
import { ROOT } from "../support/command.js";

const manual = readdirSync(join(ROOT, "docs")).flatMap((name) =>
  name.endsWith(".md") ? `docs/${name}` : [],
);
const proseOf = (page) => readFileSync(join(ROOT, page), "utf8").replace(/^( *)(```+)[\s\S]*?^\1\2$/gm, "");

function anchorsOf(page) {
  const slugger = new GithubSlugger();
  return [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => slugger.slug(heading));
}

function linksOf(page) {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, "code");
  return [...prose.matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    page,
    target: path === "" ? page : join(dirname(page), path),
    anchor,
  }));
}

test("every link leads to a file, and to a heading in it", () => {
  const broken = ["README.md", "CONTRIBUTING.md", ...manual]
    .flatMap(linksOf)
    .filter(
      ({ target, anchor }) =>
        !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor)),
    );
  expect(broken).toEqual([]);
});

test("the README lists every page of the manual", () => {
  expect(linksOf("README.md").map(({ target }) => target)).toEqual(expect.arrayContaining(manual));
});
