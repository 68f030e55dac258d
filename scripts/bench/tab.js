// Tab in real shells, and what the loader adds to a shell's start.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { createProgram, execute, medians, newFolder, printTable } from "./measure.js";
import { large, small } from "./schemas.js";
import { openShell } from "./shell.js";

const SHELLS = ["bash", "zsh", "fish"];
const LINE = "fleet launch -v -f --zone sou";
const ADDED = "thwest";
const REFRESH_MS = 600;

const WORD_LISTS = {
  bash: "complete -W 'north-1 north-2 southwest' fleet",
  zsh: "_fleet() { compadd north-1 north-2 southwest; }; compdef _fleet fleet",
  fish: "complete -c fleet -f -a 'north-1 north-2 southwest'",
};

const startNode = () => execute(process.execPath, ["-e", "0"]).ms;

/** Each is a program, and a way to get its script for a shell. */
function contenders() {
  const contender = (library, schema, script) => {
    const program = createProgram(library, schema);
    return {
      program,
      script: (shell, ...flags) =>
        script(shell, (...args) => execute(program, [...args, ...flags], { SHELL: shell }).stdout),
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

async function warmTabs(shell, all) {
  const [tasks, shells] = [{}, []];
  for (const [name, { program, script }] of Object.entries(all)) {
    const opened = await openShell(shell, script(shell), program);
    shells.push(opened);
    tasks[name] = () => opened.timeTab(LINE, ADDED);
  }
  const times = await medians(tasks, 21);
  for (const opened of shells) opened.close();
  return times;
}

/** Each Tab is the first of a new shell. The round that `medians` drops fills the cache. */
function firstTabs(shell, all) {
  const task = (name, cache) => {
    const { program, script } = all[name];
    const text = script(shell);
    return async () => {
      const opened = await openShell(shell, text, program, cache);
      const ms = await opened.timeTab(LINE, ADDED);
      opened.close();
      // The refresh in the background must not slow the next shell.
      await pause(REFRESH_MS);
      return ms;
    };
  };
  const [bare, small, large] = ["a bare word list", "argloom", "argloom, 500 commands"].map((name) =>
    task(name, newFolder()),
  );
  return medians({ bare, small, large, uncached: task("argloom"), node: startNode }, 7);
}

/** What the loader adds to a shell's start, without and with `--runners`. */
async function loaderCosts(shell, { script }) {
  const home = newFolder();
  const timedStart = (text, index) => {
    const file = join(home, String(index));
    writeFileSync(file, text);
    return () => execute(shell, [file], { HOME: home }).ms;
  };
  const [none, plain, runners] = ["", script(shell), script(shell, "--runners")].map(timedStart);
  const times = await medians({ none, plain, runners }, 101);
  return { plain: times.plain - times.none, runners: times.runners - times.none };
}

export async function tab() {
  const all = contenders();
  const node = await medians({ start: startNode }, 21);
  const results = [];
  for (const shell of SHELLS) {
    const [warm, first] = [await warmTabs(shell, all), await firstTabs(shell, all)];
    results.push({ warm, first, start: await loaderCosts(shell, all.argloom) });
  }
  const added =
    (name) =>
    ({ first }) => {
      const ms = first[name] - first.bare;
      return `${ms.toFixed(1)} (${(ms / first.node).toFixed(2)} of Node's start)`;
    };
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
      row("A shell's first Tab, a bare word list", ({ first }) => first.bare),
      row("What argloom adds to that", added("small")),
      row("What argloom adds, 500 commands", added("large")),
      row("What argloom adds, with an empty cache", added("uncached")),
      row("Added to the shell's start", ({ start }) => start.plain),
      row("Added to the shell's start, with --runners", ({ start }) => start.runners),
    ],
  );
}
