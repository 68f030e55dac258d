import { expect, test } from "vitest";
import { imported, LAYOUTS, pageText } from "./support.js";

const flag = (help, more) => ({ type: "boolean", help, ...more });

test("GNU", async () => {
  const { spec, unplaced } = await imported(pageText("gnu"));
  expect(spec).toEqual({
    name: "stack",
    summary: "Pile up the lines of each FILE that match PATTERN",
    builtins: false,
    options: {
      all: flag("keep empty lines too", { short: "a" }),
      "block-size": {
        metavar: "SIZE",
        complete: [],
        help: "count in units of SIZE; see also --width and --all",
      },
      color: {
        aliases: ["--colour"],
        metavar: "WHEN",
        nargs: "?",
        attached: true,
        complete: ["always", "never", "auto"],
        help: "mark the matches",
        description: "WHEN is 'always', 'never', or 'auto'",
      },
      directory: { short: "C", type: "dir", help: "go to DIR first" },
      quiet: flag("print nothing", { short: "q", aliases: ["--silent"] }),
      width: { short: "w", metavar: "NUM", complete: [], help: "cut lines at NUM columns" },
      "ignore-broken-pipes": flag("carry on when the reader has gone"),
      "no-trailing-newlines": flag("leave out the last line break"),
      1: flag("one pile only", { long: false, short: "1" }),
      help: flag("display this help and exit"),
      version: flag("output version information and exit"),
    },
    args: [{ name: "pattern" }, { name: "file", type: "file", nargs: "*" }],
    exitCodes: { 0: "if lines were found", 1: "if none were" },
    epilog: "Without --all, and unless --quiet is given, a count ends the output.",
  });
  expect(unplaced).toEqual(["Mandatory arguments to long options are mandatory for short options too."]);
});

test("argparse", async () => {
  expect((await imported(pageText("argparse"))).spec).toEqual({
    name: "shelf",
    summary: "Keep track of books",
    requireCommand: true,
    options: {
      owner: { short: "o", required: true, help: "whose shelf" },
      db: { type: "file", default: "shelf.csv", help: "where the list is kept, in a comma-separated form" },
      tag: { nargs: "+", help: "only these" },
      size: { metavar: "W H", nargs: 2, help: "of the shelf" },
      order: { choices: ["title", "year"], default: "title", help: "how to sort" },
      cache: flag("remember look-ups", { negatable: true, default: true }),
    },
    commands: {
      add: { summary: "put a book on the shelf", aliases: ["a"], unknown: "keep" },
      "lend-to-a-good-friend": { summary: "note who has it", unknown: "keep" },
      count: { unknown: "keep" },
    },
  });
});

test("clap, which shows a variable's value that the draft must not keep", async () => {
  expect((await imported(pageText("clap"))).spec).toEqual({
    name: "squeeze",
    summary: "Shrink pictures",
    options: {
      mode: {
        short: "m",
        choices: [{ value: "fast", help: "Good enough" }, "best"],
        default: "fast",
        help: "How hard to try",
        description: "Slower modes give smaller files. See also --level.",
      },
      token: { env: "SQUEEZE_TOKEN", help: "Key for the service" },
      format: { aliases: ["--fmt"], nargs: "?", choices: ["png", "webp"], help: "What to write" },
      verbose: { short: "v", type: "count", help: "Say more" },
    },
    args: [
      { name: "input-file", type: "file", nargs: "+", help: "Pictures to read" },
      { name: "out-dir", type: "dir", nargs: "?", default: ".", help: "Where to write" },
    ],
  });
});

test("cobra, on a page about a subcommand", async () => {
  const { spec } = await imported(pageText("cobra"));
  expect(spec.name).toBe("herd");
  expect(spec.commands.job.commands.start).toEqual({
    summary: "Start a job on a worker",
    aliases: ["up"],
    options: {
      copies: { type: "int", default: 1, help: "how many to run" },
      "dry-run": { nargs: "?", attached: true, const: "local", help: "only pretend" },
      label: { short: "l", repeat: "collect", help: "labels to set" },
      wait: flag("block until it runs", { default: true }),
      config: { type: "file", global: true, default: "herd.toml", help: "settings to read" },
      verbose: { short: "v", type: "count", global: true, help: "say more" },
    },
    args: [{ name: "name" }],
    examples: [{ run: "herd job start web --copies 2", help: "Start with two copies" }],
  });
});

test("commander", async () => {
  expect((await imported(pageText("commander"))).spec).toEqual({
    name: "bake",
    summary: "Bake a site",
    options: {
      version: flag("output the version number", { short: "V" }),
      port: {
        short: "p",
        metavar: "number",
        complete: [],
        default: "80",
        env: "PORT",
        help: "where to listen",
      },
      theme: { short: "t", metavar: "name", choices: ["light", "dark"], default: "light", help: "the look" },
      open: { metavar: "browser", nargs: "?", const: "system", help: "open a window" },
      skip: { metavar: "pages", nargs: "+", help: "leave these out" },
      "no-cache": flag("build everything anew"),
    },
    commands: {
      build: { summary: "write the pages", aliases: ["b"], args: [{ name: "dir", type: "dir" }] },
      serve: { summary: "show the pages", unknown: "keep" },
      help: { summary: "display help for command", args: [{ name: "command", nargs: "?" }] },
    },
  });
});

test("yargs", async () => {
  expect((await imported(pageText("yargs"))).spec).toEqual({
    name: "tide",
    summary: "Show today's tides",
    options: {
      days: {
        short: "d",
        type: "number",
        default: 1,
        help: "How far to look ahead, counted from the next full hour",
      },
      unit: {
        short: "u",
        choices: ["metres", "feet", "fathoms", "cubits", "hands", "ells"],
        default: "metres",
        help: "What to measure in",
      },
      "include-readings-that-are-unchecked": flag("Trust unchecked data"),
      key: { required: true, help: "For the service" },
      skip: { nargs: "+", help: "Stations to leave out" },
    },
    args: [{ name: "port", nargs: "?", complete: [], default: "home", help: "Where to look" }],
    commands: {
      watch: {
        summary: "Follow the tides",
        aliases: ["w"],
        args: [
          { name: "port", complete: [] },
          { name: "others", nargs: "*" },
        ],
      },
    },
  });
});

test.each(LAYOUTS.slice(1))("every line of the %s page has a place", async (layout) => {
  expect((await imported(pageText(layout))).unplaced).toEqual([]);
});

test.each(LAYOUTS)("colours, bold type, a margin and CRLF change nothing on the %s page", async (layout) => {
  const text = pageText(layout);
  const dressed = text
    .replace(/--[a-z-]+/g, "\x1b[1;36m$&\x1b[0m\x1b(B")
    .replace(/^[A-Z]/gm, "$&\b$&")
    .replace(/^.*\n/gm, (line) => `   ${line.slice(0, -1)}\r\n`);
  expect(await imported(dressed)).toEqual(await imported(text));
});
