/** What a line asks for. */
import type { Command } from "../model/model.js";
import type { Parsed, ParseError } from "../schema/results.js";
import type { Finding } from "./findings.js";
import { describeFindings } from "./messages.js";

/** A result before any text is rendered. `command` is the one that it is about. */
export type Outcome = { readonly command: Command } & (
  | { readonly status: "ok"; readonly result: Parsed }
  /** `errors` words the `findings` when it is first read. */
  | {
      readonly status: "error";
      readonly findings: readonly Finding[];
      readonly errors: readonly ParseError[];
    }
  /** `brief` is `-h`, and `json` is `--help=json`. */
  | { readonly status: "help"; readonly brief: boolean; readonly json?: boolean }
  | { readonly status: "version" }
);

/** Only a caller that gives `pluginsOf` gets this. `words` are the plugin's own. */
export interface PluginCall {
  readonly status: "plugin";
  readonly command: Command;
  readonly name: string;
  readonly words: readonly string[];
}

export function failure(command: Command, findings: readonly Finding[]): Outcome {
  let errors: readonly ParseError[] | undefined;
  return {
    status: "error",
    command,
    findings,
    get errors() {
      errors ??= describeFindings<ParseError>(findings);
      return errors;
    },
  };
}
