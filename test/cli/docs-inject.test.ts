// `argloom markdown --inject`
import { expect, test } from "vitest";
import { project } from "../docs/support/project.js";

const INJECT = "markdown --inject @/README.md";
const START = '[//]: # "argloom:start"';
const END = '[//]: # "argloom:end"';

async function injected(content) {
  const { argloom, read } = project({ "README.md": content });
  expect(await argloom(INJECT)).toBe("wrote @/README.md\n");
  expect(await argloom(`${INJECT} --check`)).toBe("");
  return read("README.md", "latin1");
}

test.for([
  [START, END],
  ["[//]: # (argloom:start)", "[//]: # (argloom:end)"],
  ["<!-- argloom:start -->", "<!-- argloom:end -->"],
  ["{/* argloom:start */}", "{/* argloom:end */}"],
])("replaces what is between %s and %s", async ([start, end]) => {
  const text = await injected(`Before\n\n${start}\nobsolete\n${end}\nAfter\n`);
  expect(text.startsWith(`Before\n\n${start}\n\ndeploy services\n`)).toBe(true);
  expect(text.endsWith(`\n\n${end}\nAfter\n`)).toBe(true);
  expect(text).not.toContain("obsolete");
});

test("keeps every other byte, and the file's line ends", async () => {
  const before = `\xef\xbb\xbf${START}  \r\n`;
  const after = `${END}\r\nnot UTF-8: \xe9\xff \nno last line end`;
  const text = await injected(Buffer.from(before + after, "latin1"));
  expect([text.slice(0, before.length), text.slice(-after.length)]).toEqual([before, after]);
  expect(text.slice(0, -after.length)).not.toMatch(/[^\r]\n/);
});

test("headings go under the one before the marker, and anchors allow for those already there", async () => {
  const text = await injected(`---\ntitle: x\n---\nOptions\n===\n\n## Usage\n\n${START}\n${END}\n`);
  expect(text).toContain("\n### ship deploy\n");
  expect(text).toContain("\n- [Options](#options-1)\n");
});

test("markers in a code block are only text", async () => {
  const sample = `~~~\n${START}\n${END}\n~~~\n`;
  expect((await injected(`${sample}\n${START}\n${END}\n`)).startsWith(sample)).toBe(true);
});

test("--check names the file and the command that mends it", async () => {
  const { argloom, read } = project({ "README.md": `${START}\n${END}\n` });
  expect(await argloom(`${INJECT} --check`)).toBe(
    "error: the docs are out of date\n  stale: @/README.md\n" +
      "To update them, run: argloom markdown --spec @/ship.json --inject @/README.md",
  );
  expect(read("README.md")).toBe(`${START}\n${END}\n`);
});

test.for([
  ["@/README.md has no markers", "Text\n"],
  ["@/README.md has no end marker", `${START}\nText\n`],
  ["@/README.md:1: this end marker is out of place", `${END}\n${START}\n`],
  ["@/README.md:3: this start marker is out of place", `${START}\n${END}\n${START}\n${END}\n`],
  ["@/README.md is not UTF-8 text", Buffer.from(`\ufeff${START}\n${END}\n`, "utf16le")],
])("%s", async ([message, content]) => {
  const { argloom, read } = project({ "README.md": content });
  expect(await argloom(INJECT)).toContain(`error: ${message}; `);
  expect(read("README.md", null)).toEqual(Buffer.from(content));
});

test("a missing file is an error that shows the markers", async () => {
  const message = await project().argloom(INJECT);
  expect(message).toContain("error: @/README.md does not exist");
  expect(message).toContain(`  ${START}\n  ${END}`);
});

test("a device is not read, as it might never end", async () => {
  expect(await project().argloom("markdown --inject /dev/null")).toBe(
    "error: /dev/null is not a regular file",
  );
});
