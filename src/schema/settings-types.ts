/** Settings files, as a schema asks for them and as a reader hands them over. */
import type { Path } from "../data/path.js";
import type { Environment } from "./results.js";

export interface ConfigSchema {
  /** Where to look. All that are found count, and the earlier wins. */
  readonly files?: readonly string[] | undefined;
  /** The key of a root option that names a file to read in place of `files`. */
  readonly option?: string | undefined;
  /** `readConfig` from `argloom/config`, or a reader of your own. A spec file needs none. */
  readonly read?: ConfigReader | undefined;
}

/** What it throws is shown to the user as an error on the line. */
export type ConfigReader = (request: ConfigRequest) => Settings | PromiseLike<Settings>;

export interface ConfigRequest {
  readonly files: readonly string[];
  /** The file that the user named. It replaces the search, and must exist. */
  readonly file: string | undefined;
  readonly env: Environment;
}

export interface SettingsFile {
  /** Messages name it, and relative paths in the file start from its folder. */
  readonly path: string;
  /** A map of option keys, with a subcommand's under its name. */
  readonly data: unknown;
  /** The line of the value at these keys, from 1. */
  readonly lineOf?: ((keys: Path) => number | undefined) | undefined;
}

/** Files, the first of which wins; or one map of values that came from no file; or nothing. */
export type Settings = readonly SettingsFile[] | Readonly<Record<string, unknown>> | null | undefined;
