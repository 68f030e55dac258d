import { expect, test } from "vitest";
import { renderErrors, renderWarnings } from "../../src/docs/help.js";
import { defineCli, parse } from "../../src/index.js";
import { modelOf } from "../../src/model/cli.js";
import { SHIP } from "./support/ship.js";

const PLAIN = { width: 80, color: false };
const ship = defineCli(SHIP);
const deploy = modelOf(ship).root.findCommand("deploy");

function rendered(words, style = PLAIN) {
  const argv = ["deploy", "-r", "eu", "here", ...words];
  return renderErrors(deploy, parse(ship, argv, { env: {} }).errors, style, { argv, usage: false });
}

test("an error shows its cause, the usage line and the way to help", () => {
  expect(renderErrors(deploy, [{ message: "unknown option '--x\x1b[2J'" }], PLAIN)).toBe(
    "error: unknown option '--x\\x1b[2J'\n\n" +
      "Usage: ship deploy [options] --region <region> <target>\n" +
      "Run 'ship deploy --help' for more.\n",
  );
});

test.for([
  [["--replicsa=2"], "--replicsa"],
  [["--replicas", "$&"], "$&"],
  [["--replicas=many"], "many"],
  [["-rmars"], "mars"],
  [["more"], "more"],
])("%j has its wrong word in colour", ([words, wrong]) => {
  expect(rendered(words, { ...PLAIN, color: true })).toMatch(/^\S+error:/);
  expect(rendered(words, { ...PLAIN, color: true })).toContain(`'\x1b[33m${wrong}`);
});

test("the word that was meant has another colour", () => {
  expect(rendered(["--replicsa=2"], { ...PLAIN, color: true })).toContain("\x1b[32m--replicas\x1b[0m");
});

test("a glob's surplus operands take a few lines, and hide no other error", () => {
  const lines = rendered([...Array.from({ length: 3000 }, (_, index) => `f${index}`), "--nope"]).split("\n");
  expect(lines).toHaveLength(7);
  expect(lines[4]).toContain("--nope");
  expect(lines[5]).toBe("error: and 2996 more like these");
});

test("a count never stands for one error", () => {
  expect(rendered([..."abcde"])).toContain("'e'");
});

test("warnings have a line each", () => {
  expect(renderWarnings([{ message: "a" }, { message: "b" }], PLAIN)).toBe("warning: a\nwarning: b\n");
  expect(renderWarnings([], PLAIN)).toBe("");
});
