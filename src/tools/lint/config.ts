/** Settings files that would never be read. */

import type { Diagnostic } from "../../data/diagnostics.js";
import { isModulePath } from "../../data/format.js";
import type { CliSchema } from "../../schema/types.js";
import { warning } from "./warning.js";

export function unreadConfig({ config }: CliSchema): Diagnostic[] {
  if (config === undefined) return [];
  const { files = [], option, read } = config;
  if (files.length === 0 && option === undefined && read === undefined) {
    return [warning("unread-config", ["config"], "no file is ever read; set 'files' or 'option'")];
  }
  return files.flatMap((file, index) => {
    // An author's own reader may well load a module.
    const reason = read === undefined && isModulePath(file) ? "settings are never run" : whyNotFound(file);
    return reason === undefined ? [] : warning("unread-config", ["config", "files", index], reason);
  });
}

function whyNotFound(file: string): string | undefined {
  if (/^(?:\$(?!XDG_CONFIG_HOME\/)|~(?!\/)|%\w+%)/.test(file)) {
    return "only '~/' and '$XDG_CONFIG_HOME/' are expanded, so this is taken as a name";
  }
  return /\*|\{.*,.*\}/.test(file) ? "a pattern is taken as a name; list each file" : undefined;
}
