import { expect, test } from "vitest";
import { renderMarkdownPages } from "../../src/docs.js";
import { defineCli } from "../../src/index.js";

function namesOf(name, commands) {
  const pages = renderMarkdownPages(defineCli({ name, builtins: false, commands }));
  return pages.map(({ file }) => file.replace(/\.md$/, ""));
}

test.for([
  ["db:seed", "t-db-seed"],
  ["../../etc", "t-etc"],
  ['a\\b*?"<>|', "t-a-b"],
  ["end.", "t-end"],
  ["?", "t-_"],
  ["配置", "t-配置"],
  ["__proto__", "t-__proto__"],
])("%s gets the page %s", ([command, name]) => expect(namesOf("t", { [command]: {} })).toEqual(["t", name]));

test.for([
  ["@scope/tool", "scope-tool"],
  ["con", "con_"],
  [".hidden", "hidden"],
])("the program %s gets the page %s", ([program, name]) => expect(namesOf(program, {})).toEqual([name]));

test("names that clash get numbers, and the one that man would look for keeps its own", () => {
  const commands = { "a:b": {}, "a-b": {}, "A-B": {}, "a-b-2": {} };
  expect(namesOf("t", commands)).toEqual(["t", "t-a-b-4", "t-a-b", "t-A-B-3", "t-a-b-2"]);
});

test("long names are cut to fit a file system, and stay distinct", () => {
  const long = "語".repeat(200);
  const names = namesOf("t", { [`${long}a`]: {}, [`${long}b`]: {} });
  expect(new Set(names).size).toBe(3);
  for (const name of names) expect(Buffer.byteLength(`${name}.1.gz`)).toBeLessThanOrEqual(255);
});
