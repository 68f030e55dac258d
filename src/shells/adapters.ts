/** Scripts for the shells that have no walker. They ask the program on each Tab. */
import type { Shell, TableShell } from "../model/builtins.js";
import type { Model } from "../model/model.js";
import { elvishScript } from "./elvish/script.js";
import { nushellScript } from "./nushell/script.js";
import { powershellScript } from "./powershell/script.js";
import { PROTOCOL_VERSION } from "./protocol.js";
import { heading } from "./script.js";

const ADAPTERS = {
  nushell: { script: nushellScript, request: "json" },
  elvish: { script: elvishScript, request: "json" },
  powershell: { script: powershellScript, request: "tabtab" },
};

/** `delegate` gives the command that answers a request, where the program itself cannot. */
export function adapterScript(
  { schema: { name } }: Model,
  shell: Exclude<Shell, TableShell>,
  delegate: (request: string) => readonly string[] | undefined,
): string {
  const { script, request } = ADAPTERS[shell];
  const command = delegate(request) ?? [name, "__argloom", PROTOCOL_VERSION, request];
  // Nushell and PowerShell append through a pipe, so we cannot see whether the file's last line is ended.
  return `\n${heading(name, shell)}${script(name, command)}`;
}
