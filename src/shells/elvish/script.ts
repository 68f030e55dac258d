import { fill } from "../template.js";
import adapter from "./adapter.elv?raw";

export function elvishScript(name: string, command: readonly string[]): string {
  return fill(adapter, { __NAME__: quote(name), __COMMAND__: command.map(quote).join(" ") });
}

function quote(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}
