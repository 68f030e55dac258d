/** `argloom import` */
import { defineCommand } from "../model/define.js";

const group = "Reading subcommands";
const bound = { type: "int", group } as const;

export const importCommand = defineCommand({
  summary: "Draft a spec from a program's --help or manual",
  description:
    "Reads help text or a manual page, and prints a spec in YAML. Lines that it could not place, or is unsure " +
    "of, go to standard error.\n\n" +
    "The program is not run unless you give `--run`. A subcommand that ignores `--help` will then do its work, " +
    "in an empty temporary folder; name it with `--skip`.",
  options: {
    run: { metavar: "tool", help: "Run `TOOL --help`, then ask for the help of each subcommand" },
    man: {
      metavar: "page",
      conflicts: ["run"],
      help: "Read a manual page, by name or file, then those of its subcommands",
    },
    name: { complete: [], help: "The program's name", defaultLabel: "the one in the usage line" },
    skip: {
      metavar: "command",
      repeat: "collect",
      complete: [],
      group,
      help: "Leave this subcommand unread, such as `mod get`",
    },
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
    { run: "argloom import --man ssh > ssh.yaml", help: "Read the manual where the help says little" },
  ],
  async run(context) {
    const { runImport } = await import("../tools/import/import.js");
    await runImport(context);
  },
});
