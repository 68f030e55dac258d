import { describe, expect, test } from "vitest";
import { createProvider } from "../../../src/builtins/providers.js";
import { complete } from "../../../src/complete/complete.js";
import { renderHelp } from "../../../src/docs.js";
import { Argument, Command, cliFor, modelFor, Option, tab } from "./support.js";

const tool = () => new Command("tool").helpOption(false).allowExcessArguments(false);
const choice = (flags, ...values) => new Option(flags).choices(values);
const operand = (name, ...values) => new Argument(name).choices(values);
const help = (program, ...command) => renderHelp(cliFor(program), { command, width: 200 });

describe("options", () => {
  test("a parent's are offered below it, unless options are positional", async () => {
    const program = tool().option("--verbose");
    program.command("build").option("--watch");
    expect(await tab(program, "build -")).toEqual(["--watch", "--verbose"]);
    expect(await tab(program.enablePositionalOptions(), "build -")).toEqual(["--watch"]);
  });

  test("a flag that a parent declares too is the parent's", async () => {
    const program = tool().addOption(choice("-m, --mode <mode>", "outer"));
    program.command("build").addOption(choice("-m, --minify <how>", "inner")).option("--mode");
    expect(await tab(program, "build -")).toEqual(["--minify", "--mode", "-m"]);
    expect(await tab(program, "build -m ")).toEqual(["outer"]);
  });

  test("a parent's option does not end a subcommand's list", async () => {
    const program = tool().option("--verbose");
    program
      .command("build")
      .addOption(choice("--tags <tags...>", "a"))
      .addArgument(operand("[target]", "web"));
    expect(await tab(program, "build --tags a --verbose ")).toEqual(["a"]);
  });

  test("a --no- form is offered alone or beside its opposite", async () => {
    const program = tool().option("--no-color").option("--cheese <kind>").option("-C, --no-cheese");
    expect(await tab(program, "-")).toEqual(["--no-color", "--cheese", "--no-cheese", "-C"]);
    expect(help(program)).not.toContain("default");
  });

  test("a conflict binds --no- forms and implied values", async () => {
    const program = tool()
      .addOption(new Option("--quiet").conflicts(["logLevel", "missing"]))
      .option("--log-level <level>")
      .option("--no-log-level")
      .addOption(new Option("--debug").implies({ logLevel: "debug" }))
      .option("--other");
    expect(await tab(program, "--quiet -")).toEqual(["--other"]);
  });

  test("those that count or collect are offered again", async () => {
    const program = tool()
      .option("--verbose", "", (_, sum) => sum + 1, 0)
      .option("--tag <tag>", "", (tag, tags) => [...tags, tag], [])
      .option("--port <n>", "", Number.parseInt);
    expect(await tab(program, "--verbose --tag a --port 1 -")).toEqual(["--verbose", "--tag"]);
  });

  test("a switch with a parser that does not count is a plain switch", async () => {
    const program = tool().option("--debug", "Say more", () => true);
    expect(help(program)).toMatch(/--debug +Say more\n/);
    expect(await tab(program, "--debug -")).toEqual([]);
  });

  test("two long flags are one option", async () => {
    const program = tool().addOption(choice("--ws, --workspace <name>", "core"));
    expect(await tab(program, "--w")).toEqual(["--workspace"]);
    expect(await tab(program, "--ws ")).toEqual(["core"]);
  });

  test("the help flags are the program's own, less those that it took", async () => {
    expect(await tab(new Command("tool").option("-h, --host <host>"), "-")).toEqual([
      "--host",
      "-h",
      "--help",
    ]);
    expect(await tab(new Command("tool").helpOption("-?, --usage"), "-")).toEqual(["--usage", "-?"]);
  });
});

describe("commands", () => {
  test("hidden ones are understood, and the help command has its own name", async () => {
    const program = tool();
    (program.helpCommand ?? program.addHelpCommand).call(program, "assist [command]");
    program.command("build").alias("make");
    program.command("secret", { hidden: true }).option("--deep");
    expect(await tab(program, "")).toEqual(["build", "assist", "completion"]);
    expect(await tab(program, "ma")).toEqual(["make"]);
    expect(await tab(program, "assist ")).toEqual(["build"]);
    expect(await tab(program, "secret -")).toEqual(["--deep"]);
  });

  test("a default command's options and operands need no command's name", async () => {
    const program = tool();
    program.command("serve", { isDefault: true }).option("--open").addArgument(operand("[site]", "blog"));
    expect(await tab(program, "")).toEqual(["serve", "help", "blog"]);
    expect(await tab(program, "-")).toEqual(["--open"]);
    expect(await tab(program, "--open ")).toEqual(["blog"]);
  });

  test("a default command's own subcommands need not its name, and its parent's positional options end", async () => {
    const program = tool().enablePositionalOptions().option("--verbose");
    program.command("remote", { isDefault: true }).helpCommand(false).command("add").option("--fetch");
    expect(await tab(program, "add -")).toEqual(["--fetch"]);
  });

  test("an executable subcommand takes any words, so paths are offered", async () => {
    const model = modelFor(tool().command("install", "Runs tool-install"));
    const { files } = await complete(model, ["install", "--flag", "x", ""], async () => []);
    expect(files).toEqual({ extensions: undefined });
  });

  test("options end at the first operand of a command that passes them through", async () => {
    const program = tool().enablePositionalOptions();
    program.command("exec").passThroughOptions().option("--dry").argument("<words...>");
    expect(await tab(program, "exec -")).toEqual(["--dry"]);
    expect(await tab(program, "exec ls -")).toEqual([]);
  });

  test("operands are filled from the left", async () => {
    const program = tool().addArgument(operand("[from]", "here")).addArgument(operand("<to>", "there"));
    expect(await tab(program, "")).toEqual(["here"]);
  });
});

describe("documentation", () => {
  test("it has defaults, presets, variables and required options", () => {
    const text = help(
      tool()
        .addOption(choice("--size <size>", "s", "m").default("huge").env("SIZE"))
        .addOption(new Option("--tip [amount]").preset(20).default(60, "a minute's pay"))
        .requiredOption("--token <token>")
        .requiredOption("--port <n>", "", 80),
    );
    expect(text).toContain("Usage: tool [options] --token <token>\n");
    expect(text).toMatch(/--size <size> +\(choices: s, m; default: huge; env: SIZE\)/);
    expect(text).toMatch(/--tip \[<amount>\] +\(--tip alone means 20; default: a minute's pay\)/);
  });

  test("it has the author's usage line and closing text", () => {
    const program = tool();
    program.command("run").usage("<file> ...").addHelpText("after", "Example:\n  $ tool run ```");
    expect(help(program, "run")).toMatch(/Usage: tool run <file> \.\.\.\n.*Example:\n +\$ tool run ```/s);
  });

  test.each([
    ["Do it.\n\nModes:\n  a   one\n  b   two", "Do it.", "Modes:\n\n```\n  a   one\n  b   two\n```"],
    ["Do it.\n\n  $ tool a\n  $ tool b", "Do it.", "```\n  $ tool a\n  $ tool b\n```"],
    ["One of:\n  - a\n  - b", "One of:", "  - a\n  - b"],
    ["\n    Do it\n    well.\n\n    Twice.\n  ", "Do it\nwell.", "Twice."],
    ["Do it\n    well.", "Do it\n    well.", undefined],
  ])("it keeps the layout of %j", (text, lead, description) => {
    const { schema } = cliFor(tool().description(text).option("--mode", text).argument("<word>", text));
    expect(schema).toMatchObject({
      summary: lead,
      description,
      options: { mode: { help: lead, description } },
      args: [{ help: lead, description }],
    });
  });

  test.runIf("optionsGroup" in Command.prototype)("it has groups", () => {
    const program = tool().optionsGroup("Network:").option("--proxy").commandsGroup("Daily use:");
    program.command("sync");
    expect(help(program)).toMatch(/^Daily use:\n +sync.*^Network:\n +--proxy/ms);
  });
});

test("what commander takes and a schema would not is no error", async () => {
  const program = new Command("My Tool")
    .helpOption(false)
    .version("", "--quit")
    .option("--size=<n>")
    .option("--level <n>", 5, { deep: true })
    .addOption(new Option("--env <name>").env("not.a.name").choices([]))
    .addOption(new Option("--list [items...]").default("one").preset(1))
    .addOption(choice("--mode [mode]", "a").preset("b"))
    .addOption(choice("--modes <modes...>", "a").default(["a", "b"]))
    .option("--constructor")
    .arguments("<env> <env> <>")
    .addCommand(new Command("two words"))
    .addCommand(new Command("__proto__").alias("--proto"));
  expect(cliFor(program).schema.name).toBe("script");
  expect(await tab(program, "-")).toEqual([
    "--quit",
    "--level",
    "--env",
    "--list",
    "--mode",
    "--modes",
    "--constructor",
  ]);
  expect(await tab(program, "_")).toEqual(["__proto__"]);
});

describe("`values`", () => {
  const program = tool().option("-c, --config <file>").option("--no-color").option("--dry-run");
  program.command("remote").command("add").argument("<url>").option("--into <dir>");
  const ask = (values, line) =>
    complete(modelFor(program, { values }), line.split(" "), createProvider({ env: {} }));

  test("it says which paths to offer", async () => {
    const values = { "-c": { extensions: ["toml"] }, "remote add --into": { type: "dir" } };
    expect((await ask(values, "--config ")).files).toEqual({ extensions: ["toml"] });
    expect((await ask(values, "remote add --into ")).files).toEqual({ extensions: [] });
  });

  test("a function gets the values so far, under commander's names", async () => {
    const suggest = (word, { config, color, dryRun }) => [`${word}:${config}:${color}:${dryRun}`];
    const { candidates } = await ask(
      { "remote add <url>": { complete: suggest } },
      "-c x remote add --no-color h",
    );
    expect(candidates.map(({ value }) => value)).toEqual(["h:x:false:false"]);
  });

  test("a mistake is named, with its place", () => {
    expect(() => cliFor(program, { values: { "remote add <ulr>": {} } })).toThrow(
      /^values\["remote add <ulr>"\]: .*did you mean 'remote add <url>'\?/,
    );
    expect(() => cliFor(program, { values: { "-c": { type: "folder" } } })).toThrow(
      "values.-c.type: expected file or dir, got 'folder'",
    );
  });
});
