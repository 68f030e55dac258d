// Tab in real shells, and what the loader adds to a shell's start.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createProgram, execute, medians, newFolder, printTable } from "./measure.js";
import { large, small } from "./schemas.js";
import { openShell } from "./shell.js";

const SHELLS = ["bash", "zsh", "fish"];
const LINE = "fleet launch -v -f --zone sou";
const ADDED = "thwest";

const WORD_LISTS = {
  bash: "complete -W 'north-1 north-2 southwest' fleet",
  zsh: "_fleet() { compadd north-1 north-2 southwest; }; compdef _fleet fleet",
  fish: "complete -c fleet -f -a 'north-1 north-2 southwest'",
};

/** Each is a program, and a way to get its script for a shell. */
function contenders() {
  const contender = (library, schema, script) => {
    const program = createProgram(library, schema);
    return {
      program,
      script: (shell) => script(shell, (...args) => execute(program, args, { SHELL: shell }).stdout),
    };
  };
  const completion = (shell, run) => run("completion", shell);
  return {
    "a bare word list": contender("empty", small, (shell) => WORD_LISTS[shell]),
    argloom: contender("argloom", small, completion),
    "argloom, 500 commands": contender("argloom", large(500), completion),
    "@bomb.sh/tab": contender("bomb-tab", small, (shell, run) => run("complete", shell)),
    optique: contender("optique", small, completion),
    yargs: contender("yargs", small, (_, run) => run("completion")),
  };
}

async function tabTimes(shell, all) {
  const [tasks, first, shells] = [{}, {}, []];
  for (const [name, { program, script }] of Object.entries(all)) {
    const opened = await openShell(shell, script(shell), program);
    shells.push(opened);
    tasks[name] = () => opened.timeTab(LINE, ADDED);
    first[name] = await tasks[name]();
  }
  const warm = await medians(tasks, 21);
  for (const opened of shells) opened.close();
  return { first, warm };
}

async function loaderCost(shell, { script }) {
  const home = newFolder();
  const timedStart = (text, index) => {
    const file = join(home, String(index));
    writeFileSync(file, text);
    return () => execute(shell, [file], { HOME: home }).ms;
  };
  const [without, withLoader] = ["", script(shell)].map(timedStart);
  const times = await medians({ without, withLoader }, 101);
  return times.withLoader - times.without;
}

export async function tab() {
  const all = contenders();
  const node = await medians({ start: () => execute(process.execPath, ["-e", "0"]).ms }, 21);
  const [results, loaders] = [[], []];
  for (const shell of SHELLS) {
    results.push(await tabTimes(shell, all));
    loaders.push(await loaderCost(shell, all.argloom));
  }
  const row = (label, figure) => [label, ...results.map((result) => figure(result))];
  const bestPeer = ({ warm }) => Math.min(warm["@bomb.sh/tab"], warm.optique, warm.yargs);
  printTable(
    `Tab, in ms; \`node -e 0\` takes ${node.start.toFixed(1)}`,
    ["", ...SHELLS],
    [
      ...Object.keys(all).map((name) => row(name, ({ warm }) => warm[name])),
      row(
        "The best peer over argloom",
        (result) => `${(bestPeer(result) / result.warm.argloom).toFixed(0)}×`,
      ),
      row("Node's start over argloom", ({ warm }) => `${(node.start / warm.argloom).toFixed(0)}×`),
      row("argloom, a shell's first Tab", ({ first }) => first.argloom),
      row("argloom, a shell's first Tab, 500 commands", ({ first }) => first["argloom, 500 commands"]),
      ["argloom, added to the shell's start", ...loaders],
    ],
  );
}
