import { describe, expect, test, vi } from "vitest";
import { readProgram } from "../../src/adopt/yargs/read.js";
import { addCompletion } from "../../src/yargs.js";
import { YARGS } from "./libraries.js";
import { viewsOf } from "./support.js";

const { tab, help } = viewsOf(readProgram);

describe.each(YARGS)("yargs %s", (_version, create) => {
  const tool = () => create([]).help(false).version(false);

  test("an option's aliases are one option, in either case", async () => {
    const program = tool()
      .option("o", { alias: "out-dir", choices: ["a"] })
      .alias("out-dir", "to");
    expect(await tab(program, "-")).toEqual(["--out-dir", "-o"]);
    for (const flag of ["--to", "--outDir"]) expect(await tab(program, `${flag} `)).toEqual(["a"]);
  });

  test("a local option stays behind, and a subcommand may change a global one", async () => {
    const program = tool()
      .option("local", { type: "boolean", global: false })
      .option("mode", { type: "string" })
      .command("a", "", (inner) => inner.hide("mode"))
      .command("b", "", (inner) => inner.demandOption("mode"));
    expect(await tab(program, "a -")).toEqual([]);
    expect(await tab(program, "b -")).toEqual(["--mode"]);
    expect(await tab(program, "b --mode ", { values: { "--mode": { complete: ["x"] } } })).toEqual(["x"]);
  });

  test("one builder's changes do not reach the next", async () => {
    const own = (inner) => inner.version(false).option("version", { choices: ["1"] });
    const program = () =>
      create([])
        .option("all", { type: "boolean", conflicts: "none" })
        .command("a <name>", "", (inner) =>
          own(inner).positional("name", {}).conflicts("all", "fast").global("all", false).command("deep", ""),
        )
        .command("b", "", (inner) => own(inner).option("name", {}).boolean("fast").command("deep", ""));
    expect(await tab(program(), "b --version ")).toEqual(["1"]);
    expect(await tab(program(), "b deep --all --")).toEqual(["--help", "--version", "--name", "--fast"]);
  });

  test("conflicts, counts and lists decide what is offered again", async () => {
    const program = tool()
      .count("v")
      .array("tag")
      .option("glob", { default: [] })
      .boolean(["a", "b"])
      .conflicts("a", "b");
    expect((await tab(program, "-v --tag x --glob y -b -")).sort()).toEqual(["--glob", "--tag", "-v"]);
  });

  test("a switch takes true or false, and a subcommand's option may come before it", async () => {
    const program = tool()
      .boolean("loud")
      .command("build [to]", "", (inner) => inner.string("zone").positional("to", { choices: ["web"] }));
    expect(await tab(program, "--loud false b")).toEqual(["build"]);
    expect(await tab(program, "--zone north build ")).toEqual(["web"]);
    expect(await tab(program, "build -- ")).toEqual([]);
  });

  test("a builder that parses, fails or never ends costs Tab only its own command", async () => {
    const handler = vi.fn();
    const endless = (inner) => inner.command("again", "", endless);
    const program = tool()
      .command("parses", "", (inner) => inner.boolean("fine").command("$0", "", {}, handler).argv, handler)
      .command("fails", "", () => Promise.reject(new Error("no network")))
      .command("again", "", endless);
    expect(await tab(program, "")).toEqual(["parses", "fails", "again", "completion"]);
    expect(await tab(program, "parses -")).toEqual(["--fine"]);
    expect(handler).not.toHaveBeenCalled();
    await expect(help(program)).rejects.toThrow("no network");
  });

  test("the manual has usage, examples, the epilog, groups, variables and deprecations", async () => {
    const program = tool()
      .scriptName("ferry")
      .usage("Usage: $0 <file> [options]\n\nCarry files.")
      .env("FERRY")
      .option("dry-run", { type: "boolean", group: "Safety:", describe: "Pretend" })
      .option("cache", { type: "boolean", default: true, deprecated: "it is always on" })
      .option("home", { type: "string", default: () => "/home/someone" })
      .example("$0 a.txt", "Carry one")
      .epilog("Bon voyage.");
    const text = await help(program);
    expect(text).toMatch(/^Carry files\.\n\nUsage: ferry <file> \[options\]\n/);
    expect(text).toMatch(/Safety:\n +--dry-run +Pretend \(env: FERRY_DRY_RUN\)/);
    expect(text).toMatch(/--\[no-\]cache.*it is always on/);
    expect(text).toMatch(/Carry one\n.*ferry a\.txt.*Bon voyage\./s);
    expect(text).not.toContain("someone");
  });

  test("the author's `completion` wins, and so do words given to yargs()", () => {
    const handler = vi.fn();
    addCompletion(tool().command("completion", "", {}, handler)).parse(["completion"]);
    vi.spyOn(process, "argv", "get").mockReturnValue(["node", "jest", "completion"]);
    addCompletion(create(["build"]).command("build", "", {}, handler)).parse();
    vi.restoreAllMocks();
    expect(handler).toHaveBeenCalledTimes(2);
  });
});

test("yargs 16, which has no getInternalMethods, is refused", () => {
  expect(() => addCompletion({ parse() {}, scriptName() {} })).toThrow(
    "a yargs instance, of version 17 or 18",
  );
});
