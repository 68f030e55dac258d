/** The script is @pnpm/tabtab's. The build inlines it, and every copy carries its licence. */
import licence from "@pnpm/tabtab/LICENSE?raw";
import template from "@pnpm/tabtab/lib/templates/completion.ps1?raw";
import { numberFor } from "../ids.js";
import { fill } from "../template.js";

/** tabtab does not say so, but much of the script is cobra's, line for line. */
const COBRA_NOTICE = `Changed from the script of cobra, which is Copyright 2013-2023 The Cobra Authors,
under the Apache License 2.0: https://www.apache.org/licenses/LICENSE-2.0`;

export function powershellScript(name: string, [program = "", ...request]: readonly string[]): string {
  // The script evaluates this text. Like tabtab's own request, it runs the program as that was typed.
  const start = program === name ? "$Program" : quote(`& ${quote(program)}`);
  const script = fill(template.replaceAll("\r\n", "\n"), {
    "'{pkgname}'": quote(name),
    // The rest are parts of functions' names.
    "{pkgname}": `argloom_${numberFor(name)}`,
    '"$Program completion-server"': `${start} + ${quote(` ${request.map(quote).join(" ")}`)}`,
  });
  const notice = `${COBRA_NOTICE}\n\nFrom @pnpm/tabtab, under this licence:\n\n${licence}`;
  const lines = notice.trimEnd().split(/\r?\n/);
  return lines.map((line) => `${`# ${line}`.trimEnd()}\n`).join("") + script;
}

/** PowerShell takes curly quotes for straight ones. */
function quote(text: string): string {
  return `'${text.replace(/['\u2018-\u201b]/g, "$&$&")}'`;
}
