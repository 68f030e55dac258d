import { stripVTControlCharacters } from "node:util";
import { describe, expect, test } from "vitest";
import { renderErrors } from "../../src/docs/help.js";
import { renderHelp } from "../../src/docs.js";
import { defineCli, parse } from "../../src/index.js";
import { modelOf } from "../../src/model/cli.js";
import { SHIP } from "./support/ship.js";

const ship = defineCli(SHIP);
const helpOf = (schema, options) => renderHelp(defineCli({ name: "t", builtins: false, ...schema }), options);

test("--help is full", () => {
  expect(renderHelp(ship, { command: ["up"] })).toMatchInlineSnapshot(`
    "Roll a build out

    Usage: ship deploy [options] --region <region> <target>

    Alias: up

    Arguments:
      <target>  What to build

    Options:
      -r, --region <region>  Where to run (required)
                               eu       Dublin
                               us-east  Virginia
      -h, --help             Show help

    Scaling:
      --replicas <n>  How many (1 to 50; default: 2)

    Global options:
      -c, --config <file>  Settings file (env: SHIP_CONFIG)

    Exit status:
      0  success
      3  the roll-out was refused
    "
  `);
});

test("-h is brief, and points to the rest", () => {
  expect(renderHelp(ship, { brief: true })).toMatchInlineSnapshot(`
    "deploy services

    Usage: ship [options] [<command>]

    Commands:
      deploy  Roll a build out (alias: up)
      remote  Manage registries
      help    Show help for a command

    Options:
      -c, --config <file>  Settings file (env: SHIP_CONFIG)
      -h, --help           Show help
          --version        Show the version

    Run 'ship --help' for more.

    Happy shipping.
    "
  `);
});

test("-h does not point to a --help that says no more", () => {
  expect(renderHelp(defineCli({ name: "t" }), { brief: true })).not.toContain("for more");
});

test("-h is full where the author took --help", () => {
  const cli = defineCli({ name: "t", summary: "S", description: "At length.", options: { help: {} } });
  expect(parse(cli, ["-h"], { env: {} }).text).toContain("At length.");
});

test("the first paragraph stands in for a missing line of help", () => {
  const options = { all: { type: "boolean", description: "First.\n\nSecond." } };
  expect(helpOf({ options }, { brief: true })).toContain("--all  First.\n");
});

test("operands with nothing to say are not listed again", () => {
  expect(helpOf({ args: [{ name: "file" }] })).toBe("Usage: t <file>\n");
});

test("built-in commands are listed where the program takes operands", () => {
  const cli = defineCli({ name: "t", args: [{ name: "file" }] });
  expect(renderHelp(cli)).toContain("Usage: t [options] <file>\n\nCommands:\n  completion ");
  expect(renderHelp(cli, { command: ["completion"] })).toContain("Usage: t completion [options] <shell>");
});

test("an unknown command is an error with a suggestion", () => {
  expect(() => renderHelp(ship, { command: ["remote", "addd"] })).toThrow(/^ship remote: .*'addd'.*'add'/);
  expect(() => renderHelp(ship, { command: ["__proto__"] })).toThrow("unknown command");
});

describe("layout", () => {
  test.for([30, 45, 60, 100])("fits %i columns", (width) => {
    const lines = renderHelp(ship, { command: ["deploy"], width }).split("\n");
    expect(lines.filter((line) => line.length > width || line.endsWith(" "))).toEqual([]);
  });

  test("text goes below its term where there is little room", () => {
    const options = { directory: { short: "d", help: "Where the files go" } };
    expect(helpOf({ options }, { width: 40 })).toContain(
      "  -d, --directory <directory>\n        Where the files go\n",
    );
  });

  test("short text stays beside its term where there is little room", () => {
    const choices = [{ value: "eu-north", help: "Stockholm" }];
    expect(helpOf({ options: { region: { choices } } }, { width: 56 })).toContain("eu-north  Stockholm\n");
  });

  test("columns line up by display width", () => {
    const commands = { 配置: { summary: "A" }, "🚀": { summary: "B" }, "cafe\u0301s": { summary: "C" } };
    expect(helpOf({ commands })).toContain("  配置   A\n  🚀     B\n  cafe\u0301s  C\n");
  });

  test("code spans, addresses and examples stay whole", () => {
    const address = "https://example.com/a/very/long/address";
    const run = "t --with a line that is longer than the screen";
    const help = helpOf(
      { summary: `First of all run \`t a b\` ${address}`, examples: [{ run }] },
      { width: 21 },
    );
    expect(help).toContain(`First of all run\n\`t a b\`\n${address}\n`);
    expect(help).toContain(`    ${run}\n`);
  });

  test("colour changes nothing else", () => {
    const coloured = renderHelp(ship, { color: true, width: 50 });
    expect(coloured).toContain("\x1b[1mOptions:\x1b[0m");
    expect(stripVTControlCharacters(coloured)).toBe(renderHelp(ship, { width: 50 }));
  });
});

test("an error shows its cause, the usage line and the way to help", () => {
  const model = modelOf(ship);
  const errors = [{ code: "unknown-option", message: "unknown option '--x\x1b[2J'" }];
  expect(renderErrors(model, model.root.findCommand("deploy"), errors, { width: 80, color: false })).toBe(
    "error: unknown option '--x\\x1b[2J'\n\n" +
      "Usage: ship deploy [options] --region <region> <target>\n" +
      "Run 'ship deploy --help' for more.\n",
  );
});
