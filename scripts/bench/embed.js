// What a shell script pays to parse its line: by hand, with an embedded parser, and by calling argloom.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { execute, mapValues, medians, newFolder, printTable } from "./measure.js";

const ARGLOOM = fileURLToPath(new URL("../../bin/argloom.js", import.meta.url));
const SHELLS = ["bash", "zsh"];
const SPEC = {
  name: "pack",
  options: {
    verbose: { short: "v", type: "boolean", help: "Name each file" },
    force: { short: "f", type: "boolean", help: "Replace the archive" },
    level: { short: "l", type: "int", min: 1, max: 9, default: 6, help: "How hard to compress" },
    format: { short: "t", choices: ["tar", "zip"], default: "tar", help: "The kind of archive" },
    exclude: { short: "x", repeat: "collect", help: "Leave out the files that match" },
  },
  args: [{ name: "paths", nargs: "+", help: "What to pack" }],
};
const WORDS = ["-vf", "-l", "9", "-t", "zip", "-x", "*.log", "src", "docs"];
const GETOPTS = `while getopts vfl:t:x: letter; do
  case $letter in
  v) arg_verbose=true ;;
  f) arg_force=true ;;
  l) arg_level=$OPTARG ;;
  t) arg_format=$OPTARG ;;
  x) arg_exclude+=("$OPTARG") ;;
  *) exit 2 ;;
  esac
done
shift $((OPTIND - 1))
arg_paths=("$@")`;
const NO_PARSER = "no parser";
const REPORT = 'echo "$arg_verbose $arg_level $arg_format $arg_exclude $#"';

function scriptsFor(shell) {
  const folder = newFolder();
  const embedded = (name, schema) => {
    writeFileSync(join(folder, name), JSON.stringify(schema));
    return `${execute(ARGLOOM, ["embed", "--spec", join(folder, name), "--shell", shell]).stdout}argloom_parse "$@"`;
  };
  const codes = {
    [NO_PARSER]: "arg_verbose=true arg_level=9 arg_format=zip arg_exclude='*.log'",
    "a getopts loop, which checks nothing": GETOPTS,
    "argloom embed": embedded("pack.json", SPEC),
    "argloom embed, with completion": embedded("tab.json", { ...SPEC, builtins: { completion: true } }),
    "argloom parse": `eval "$('${ARGLOOM}' parse --spec '${folder}/pack.json' --shell ${shell} -- "$@")"`,
  };
  return Object.entries(codes).map(([route, code], index) => {
    const path = join(folder, String(index));
    writeFileSync(path, `${code}\n${REPORT}\n`);
    const run = () => {
      const { stdout, ms } = execute(shell, [path, ...WORDS]);
      if (!stdout.startsWith("true 9 zip *.log ")) throw new Error(`${route} in ${shell} gave ${stdout}`);
      return ms;
    };
    return { route, run, kilobytes: Buffer.byteLength(code) / 1000 };
  });
}

export async function embed() {
  const scripts = mapValues(SHELLS, scriptsFor);
  const times = {};
  for (const shell of SHELLS) {
    times[shell] = await medians(
      Object.fromEntries(scripts[shell].map(({ route, run }) => [route, run])),
      101,
    );
  }
  const added = (shell, route) => times[shell][route] - times[shell][NO_PARSER];
  const ratio = (shell, route) =>
    route.startsWith("argloom") ? added(shell, "argloom parse") / added(shell, route) : "";
  printTable(
    "A shell script that parses nine words; the ratios are of what each parser adds",
    ["Parser", "kB", ...SHELLS.flatMap((shell) => [`${shell}, ms`, "times as fast as argloom parse"])],
    scripts.bash.map(({ route, kilobytes }) => [
      route,
      kilobytes,
      ...SHELLS.flatMap((shell) => [times[shell][route], ratio(shell, route)]),
    ]),
  );
}
