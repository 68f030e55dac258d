import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { identify } from "../../src/adopt/core/manifest.js";
import { argloom, scratch } from "../support/command.js";

describe("a program's name", () => {
  const programName = (own, script) => identify(own, script).name;
  const inPackage = (manifest, file) =>
    join(
      scratch({
        "package.json": JSON.stringify(manifest),
        "dist/package.json": '{"type":"module"}',
        [file]: "",
      }),
      file,
    );

  test.each([
    [{ name: "@acme/ferry", bin: "bin/start.js" }, "bin/start.js", "ferry"],
    [{ bin: { one: "dist/a.js", two: "./dist/b.js" } }, "dist/b.js", "two"],
    [{ name: "ferry", bin: { f: "cli.js", ferry: "cli.js" } }, "cli.js", "ferry"],
    [{ bin: { one: "dist/a.js", two: "dist/b.js" } }, "src/b.ts", "two"],
    [{ bin: { ferry: "bin/ferry.js" } }, "src/index.ts", "ferry"],
    [{ bin: { ferry: "bin/ferry.js" } }, "scripts/release.js", "release"],
    [{ name: "ferry" }, "cli.js", "cli"],
    [{ name: "ferry", bin: 5 }, "cli.js", "cli"],
  ])("in %j, %s is %s", (manifest, file, name) => {
    expect(programName(undefined, inPackage(manifest, file))).toBe(name);
  });

  test("its own comes first, if it can be typed", () => {
    const script = inPackage({ bin: { ferry: "cli.js" } }, "cli.js");
    expect(["own", "My Tool", "@acme/own", ""].map((own) => programName(own, script))).toEqual([
      "own",
      "ferry",
      "ferry",
      "ferry",
    ]);
  });

  test("a link gives the name that was typed", () => {
    const link = join(scratch(), "f");
    symlinkSync(inPackage({ name: "ferry", bin: { f: "cli.js", ferry: "cli.js" } }, "cli.js"), link);
    expect(programName(undefined, link)).toBe("f");
  });

  test("the package describes its bins, and none of its other scripts", () => {
    const manifest = { description: "Carry files", bin: { ferry: "cli.js" } };
    const summaries = ["cli.js", "release.js"].map(
      (file) => identify("own", inPackage(manifest, file)).summary,
    );
    expect(summaries).toEqual(["Carry files", undefined]);
  });

  test("a broken package.json is passed over", () => {
    expect(programName(undefined, join(scratch({ "package.json": "{", "ferry.js": "" }), "ferry.js"))).toBe(
      "ferry",
    );
  });
});

test("--spec follows commander's grammar in a program that argloom 0.1 adopted", () => {
  // That version names a dialect, and marks with a symbol the options that no subcommand can follow.
  const source = `
    const options = {
      name: { choices: ["--late"] },
      late: { type: "boolean", [Symbol.for("argloom.passesLater")]: 1 },
    };
    const schema = { name: "tool", options, commands: { build: {} }, builtins: { help: false, completion: false, helpCommand: false } };
    const cli = { schema, [Symbol.for("argloom.cli")]: { builtinCommands: true, dialect: "commander" } };
    export default { [Symbol.for("argloom.adopted")]: async () => cli };`;
  const spec = join(scratch({ "tool.mjs": source }), "tool.mjs");
  const tab = (...words) => argloom(["complete", "--spec", spec, "--", ...words]).stdout;
  expect(tab("--name", "--late", "b")).toContain("build");
  expect(tab("--late", "b")).not.toContain("build");
});
