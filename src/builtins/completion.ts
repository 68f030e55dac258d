/** What `completion` and `complete` do, for a program's built-ins and for the `argloom` command alike. */
import { fstatSync } from "node:fs";
import { resolve } from "node:path";
import type { Completion } from "../complete/candidate.js";
import { formatCobra } from "../complete/cobra.js";
import { complete } from "../complete/complete.js";
import { formatJson } from "../complete/json.js";
import { isTableShell, type Shell, TABLE_SHELLS } from "../model/builtins.js";
import type { Model } from "../model/model.js";
import type { Environment, Values } from "../schema/results.js";
import { adapterScript, loaderScript, namesOf, staticScript } from "../shells/script.js";
import { Failure } from "../system/failure.js";
import type { Host } from "../system/host.js";
import { pluginsOf } from "../system/plugins.js";
import { listed } from "../text/printable.js";
import { createProvider } from "./providers.js";

/** Whose script it is, and in what form. */
export interface ScriptOrder {
  readonly model: Model;
  /** The whole script, in place of a loader. */
  readonly standalone: boolean;
  /** Whether Tab also works after npx and its kin; undefined if the user did not say. */
  readonly runners: boolean | undefined;
  /** Set if the program is not built on argloom, so that `argloom complete` must answer in its place. */
  readonly spec?: { readonly path: string; readonly isModule: boolean } | undefined;
}

/** `--runners` counts before `install` as well as after it. */
export function runnersAskedFor(levels: readonly Values[]): boolean | undefined {
  return levels.map(({ runners }) => runners).findLast((runners) => typeof runners === "boolean");
}

/** Only a loader can serve whichever copy of the program a runner would start. */
export function servesRunners(
  { model, standalone, runners }: ScriptOrder,
  shell: Shell,
  env: Environment,
): boolean {
  const possible = isTableShell(shell) && !standalone;
  if (runners && !possible) {
    const cause = isTableShell(shell)
      ? "cannot go with --static or --spec"
      : `is for ${listed(TABLE_SHELLS, "and")} only`;
    throw new Failure(`--runners ${cause}`);
  }
  return possible && (runners ?? isRunByRunner(namesOf(model), env));
}

/** Every package manager sets the first variable. The second names a script of package.json, if one is running. */
function isRunByRunner(names: readonly string[], env: Environment): boolean {
  const { npm_config_user_agent: agent, npm_lifecycle_event: event = "exec" } = env;
  return Boolean(agent) && ["exec", "npx", "bunx", ...names].includes(event);
}

export function completionScript(order: ScriptOrder, shell: Shell, env: Environment): string {
  const { model, standalone, spec } = order;
  const runners = servesRunners(order, shell, env);
  const delegate = (request: string): string[] | undefined =>
    spec && ["argloom", "complete", `--${request}`, "--spec", resolve(spec.path), "--"];
  if (!isTableShell(shell)) {
    if (spec?.path === "-") throw new Failure(`${shell} needs the spec on each Tab, so it must be in a file`);
    return adapterScript(model, shell, delegate);
  }
  if (!standalone) return loaderScript(model, shell, runners);
  return staticScript(model, shell, spec?.isModule ? delegate("functions") : undefined);
}

export function printScript(order: ScriptOrder, shell: Shell, { env, stdout }: Host): void {
  // `>> ~/.zshrc` must not join the script to a last line that has no newline. A new file cannot start
  // with one, as zsh wants `#compdef` first.
  const appending = stdout === process.stdout && fstatSync(1).isFile() && fstatSync(1).size > 0;
  stdout.write((appending ? "\n" : "") + completionScript(order, shell, env));
}

export function completeWords(model: Model, words: readonly string[], host: Host): Promise<Completion> {
  return complete(model, words, createProvider(host), pluginsOf(host.env));
}

export async function printCandidates(
  model: Model,
  words: readonly string[],
  json: boolean,
  host: Host,
): Promise<void> {
  const completion = await completeWords(model, words, host);
  host.stdout.write(json ? formatJson(completion) : formatCobra(completion, words.at(-1)));
}
