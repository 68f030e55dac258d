// All that is exported is promised for ever, so a change to this list must be meant.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { ROOT } from "../support/command.js";

const EXPORTS = {
  ".": {
    values: "SchemaError defineCli defineCommand defineOptions formatState parse run",
    types:
      "Answered ArgSchema Cli CliSchema CommandSchema ConfigReader Context ContextOf DefinedCommand ErrorCode Failed " +
      "OptionSchema ParseError ParseOptions ParseWarning Parsed RunOptions ValuesOf",
  },
  "./commander": { values: "addCompletion", types: "CommanderSettings" },
  "./cac": { values: "addCompletion", types: "CacSettings" },
  "./citty": { values: "addCompletion", types: "CittySettings" },
  "./yargs": { values: "addCompletion", types: "YargsSettings" },
  "./config": { values: "readConfig", types: "" },
  "./docs": {
    values: "Failure renderHelp renderMan renderManPages renderMarkdown renderMarkdownPages",
    types: "HelpOptions ManOptions Page",
  },
  "./loose": { values: "parseLoose", types: "LooseOptions LooseResult LooseValue" },
};

/** An `export *` shows as `*`. */
function declaredNames(path) {
  const pattern = /^export (?:type )?(?:\{([^}]*)\}|(?:declare \w+ |interface )?([\w*]+))/gm;
  return [...readFileSync(path, "utf8").matchAll(pattern)].flatMap(
    ([, list, name]) => name ?? list.match(/\w+(?=\s*(?:,|$))/g) ?? [],
  );
}

test("each entry point exports what it promises, and no more", async () => {
  const found = {};
  for (const [subpath, { default: files }] of Object.entries(manifest.exports)) {
    if (subpath.endsWith(".json")) continue;
    const values = Object.keys(await import(join(ROOT, files.default)));
    const types = declaredNames(join(ROOT, files.types)).filter((name) => !values.includes(name));
    found[subpath] = { values: values.sort().join(" "), types: types.sort().join(" ") };
  }
  expect(found).toEqual(EXPORTS);
});
