/** `argloom import` */
import { defineCommand } from "../model/define.js";

const bound = { type: "int", requires: ["run"], group: "Limits of --run" } as const;

export const importCommand = defineCommand({
  summary: "Draft a spec from a program's --help",
  description:
    "Reads help text and prints a spec in YAML. It knows the layouts of GNU tools, argparse, clap, cobra, " +
    "commander and yargs. Lines that it could not place go to standard error.\n\n" +
    "Nothing is run unless you give `--run`. Use that only on a program whose subcommands all answer " +
    "`--help` with help: one that ignores the option will do its work.",
  options: {
    run: { metavar: "tool", help: "Run `TOOL --help`, then the `--help` of each subcommand that it lists" },
    name: { complete: [], help: "The program's name", defaultLabel: "the one in the usage line" },
    depth: { ...bound, min: 0, max: 16, default: 4, help: "How many levels of subcommands to read" },
    limit: { ...bound, min: 0, default: 300, help: "How many subcommands to read" },
    timeout: {
      ...bound,
      min: 1,
      max: 86_400,
      default: 120,
      metavar: "seconds",
      help: "How long to take in all",
    },
  },
  args: [
    { name: "file", type: "file", required: false, help: "The help text", defaultLabel: "standard input" },
  ],
  examples: [
    { run: "grep --help | argloom import > grep.yaml", help: "Draft a spec from one page of help" },
    { run: "argloom import --run restic > restic.yaml", help: "Read the help of its subcommands too" },
  ],
  async run(context) {
    const { runImport } = await import("../tools/import/import.js");
    await runImport(context);
  },
});
