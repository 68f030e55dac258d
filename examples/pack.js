#!/usr/bin/env node
// `parse` in place of `run`: nargs, stored constants, attached values, an epilog, and leftovers to pass on.
import { defineCli, parse } from "argloom";

const cli = defineCli({
  name: "pack",
  summary: "print a tar command",
  epilog: "Options that pack does not know are passed on to tar.",
  unknown: "keep",
  builtins: { completion: false, complete: false },
  options: {
    output: { short: "o", type: "file", required: true, repeat: "error", help: "The archive to write" },
    xz: { nargs: 0, const: "-J", default: "-z", defaultLabel: "gzip", help: "Compress with xz" },
    skip: { nargs: "+", metavar: "PATTERN", help: "Files to leave out" },
  },
  args: [{ name: "files", type: "file", nargs: "+", help: "What to pack" }],
});

const result = parse(cli, process.argv.slice(2));
if (result.status === "ok") {
  const { output, xz, skip, files } = result.values;
  const excluded = skip.map((pattern) => `--exclude=${pattern}`);
  console.log("tar", xz, "-cf", output, ...excluded, ...result.rest, ...files);
} else if (result.status === "error") {
  for (const { code, message } of result.errors) console.error(`pack: ${message} [${code}]`);
  process.exitCode = 2;
} else {
  process.stdout.write(result.text);
}
