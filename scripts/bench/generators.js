// The argloom command on a large spec, and on one of ten times the size.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { execute, median, newFolder, printTable } from "./measure.js";
import { large } from "./schemas.js";

const ARGLOOM = fileURLToPath(new URL("../../bin/argloom.js", import.meta.url));
const REPORT_MEMORY =
  "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";
const COMMANDS = [
  "completion bash",
  "completion zsh",
  "completion fish",
  "man",
  "man --out",
  "markdown",
  "markdown --out",
  "help",
  "check",
];

function measure(command, spec) {
  const runs = Array.from({ length: 3 }, () => {
    const words = [...command.split(" "), ...(command.endsWith("--out") ? [newFolder()] : [])];
    return execute(process.execPath, ["--import", REPORT_MEMORY, ARGLOOM, ...words, "--spec", spec]);
  });
  const megabytes = ({ stderr }) => Number(stderr.trim().split("\n").at(-1)) / 1024;
  return [median(runs.map(({ ms }) => ms)), median(runs.map(megabytes))];
}

export function generators() {
  const specs = [500, 5000].map((size) => {
    const path = join(newFolder(), "spec.json");
    writeFileSync(path, JSON.stringify(large(size)));
    return path;
  });
  printTable(
    "Generators, Node's start included",
    ["Command", "500 commands: ms", "MB", "5,000 commands: ms", "MB"],
    COMMANDS.map((command) => [command, ...specs.flatMap((spec) => measure(command, spec))]),
  );
}
