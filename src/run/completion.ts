/** What `completion` and `complete` do, for a program's built-ins and for the `argloom` command alike. */
import { fstatSync } from "node:fs";
import { formatCobra } from "../complete/cobra.js";
import { complete } from "../complete/complete.js";
import { formatJson } from "../complete/json.js";
import type { Shell } from "../schema/builtins.js";
import type { Model } from "../schema/model.js";
import { loaderScript, staticScript } from "../shells/script.js";
import type { Host } from "./host.js";
import { createProvider } from "./providers.js";

/** Whose script it is, and in what form. */
export interface ScriptSource {
  readonly model: Model;
  /** The whole script, in place of a loader. */
  readonly standalone: boolean;
  /** The command that runs completion functions, where the program itself cannot. */
  readonly ask?: readonly string[] | undefined;
}

export function completionScript({ model, standalone, ask }: ScriptSource, shell: Shell): string {
  return standalone ? staticScript(model, shell, ask) : loaderScript(model, shell);
}

export function printScript(source: ScriptSource, shell: Shell, { stdout }: Host): void {
  // `>> ~/.zshrc` must not join the script to a last line that has no newline. A new file cannot start
  // with one, as zsh wants `#compdef` first.
  const appending = stdout === process.stdout && fstatSync(1).isFile() && fstatSync(1).size > 0;
  stdout.write((appending ? "\n" : "") + completionScript(source, shell));
}

export async function printCandidates(
  model: Model,
  words: readonly string[],
  json: boolean,
  host: Host,
): Promise<void> {
  const completion = await complete(model, words, createProvider(host));
  host.stdout.write(json ? formatJson(completion) : formatCobra(completion));
}
