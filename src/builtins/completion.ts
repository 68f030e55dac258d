/** What `completion` and `complete` do, for a program's built-ins and for the `argloom` command alike. */
import { fstatSync } from "node:fs";
import { resolve } from "node:path";
import { formatCobra } from "../complete/cobra.js";
import { complete } from "../complete/complete.js";
import { formatJson } from "../complete/json.js";
import { isTableShell, type Shell } from "../model/builtins.js";
import type { Model } from "../model/model.js";
import { adapterScript, loaderScript, staticScript } from "../shells/script.js";
import { Failure } from "../system/failure.js";
import type { Host } from "../system/host.js";
import { createProvider } from "./providers.js";

/** Whose script it is, and in what form. */
export interface ScriptOrder {
  readonly model: Model;
  /** The whole script, in place of a loader. */
  readonly standalone: boolean;
  /** Set if the program is not built on argloom, so that `argloom complete` must answer in its place. */
  readonly spec?: { readonly path: string; readonly isModule: boolean } | undefined;
}

export function completionScript({ model, standalone, spec }: ScriptOrder, shell: Shell): string {
  const delegate = (request: string): string[] | undefined =>
    spec && ["argloom", "complete", `--${request}`, "--spec", resolve(spec.path), "--"];
  if (!isTableShell(shell)) {
    if (spec?.path === "-") throw new Failure(`${shell} needs the spec on each Tab, so it must be in a file`);
    return adapterScript(model, shell, delegate);
  }
  if (!standalone) return loaderScript(model, shell);
  return staticScript(model, shell, spec?.isModule ? delegate("functions") : undefined);
}

export function printScript(order: ScriptOrder, shell: Shell, { stdout }: Host): void {
  // `>> ~/.zshrc` must not join the script to a last line that has no newline. A new file cannot start
  // with one, as zsh wants `#compdef` first.
  const appending = stdout === process.stdout && fstatSync(1).isFile() && fstatSync(1).size > 0;
  stdout.write((appending ? "\n" : "") + completionScript(order, shell));
}

export async function printCandidates(
  model: Model,
  words: readonly string[],
  json: boolean,
  host: Host,
): Promise<void> {
  const completion = await complete(model, words, createProvider(host));
  host.stdout.write(json ? formatJson(completion) : formatCobra(completion, words.at(-1)));
}
