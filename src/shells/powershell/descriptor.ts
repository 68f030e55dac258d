/** The script is @pnpm/tabtab's. The build inlines it, and every copy carries its licence. */
import licence from "@pnpm/tabtab/LICENSE?raw";
import template from "@pnpm/tabtab/lib/templates/completion.ps1?raw";
import type { AdapterDescriptor } from "../descriptor.js";
import { numberFor } from "../ids.js";
import type { Account, Place, Registration } from "../place.js";
import { FRAMED } from "../protocol.js";
import { fill } from "../template.js";
import unframe from "./unframe.ps1?raw";

/** tabtab does not say so, but much of the script is cobra's, line for line. */
const COBRA_NOTICE = `Changed from the script of cobra, which is Copyright 2013-2023 The Cobra Authors,
under the Apache License 2.0: https://www.apache.org/licenses/LICENSE-2.0`;

const AFTER_THE_CALL = '    __{pkgname}_debug "The completions are: $Out"\n';

/** PowerShell 7, and Windows PowerShell 5.1. */
const executables = ["pwsh", "powershell"];

export const powershell: AdapterDescriptor = { executables, request: "tabtab", adapter, place };

function adapter(names: readonly string[], [program = "", ...request]: readonly string[]): string {
  // The script evaluates this text. Like tabtab's own request, it runs the program as that was typed.
  const start = program === names[0] ? "$Program" : `'& ' + ${quotedTwice(program)}`;
  const script = fill(template.replaceAll("\r\n", "\n"), {
    "'{pkgname}'": `@(${names.map(quote).join(", ")})`,
    [AFTER_THE_CALL]: unframe.replace(/^(?=.)/gm, "    "),
    // The rest are parts of functions' names.
    "{pkgname}": `argloom_${numberFor(names.join())}`,
    '"$Program completion-server"': [start, ...[...request, FRAMED].map(quotedTwice)].join(" + ' ' + "),
  });
  const notice = `${COBRA_NOTICE}\n\nFrom @pnpm/tabtab, under this licence:\n\n${licence}`;
  const lines = notice.trimEnd().split(/\r?\n/);
  return lines.map((line) => `${`# ${line}`.trimEnd()}\n`).join("") + script;
}

function place({ name }: Registration, account: Account): Place {
  const script = account.join(account.dataHome, "powershell", "completions", `${name}.ps1`);
  const inHome = account.fromHome(script);
  const path = inHome === undefined ? quote(script) : `($HOME + ${quote(`/${inHome}`)})`;
  const profiles = findProfiles(account);
  return {
    script,
    loadedBy: profiles,
    startupFiles: profiles,
    loadingCommand: () => `if (Test-Path -LiteralPath ${path}) { . ${path} }`,
  };
}

/** Each edition is asked, as Windows can move the Documents folder. The codes survive any code page. */
function findProfiles({ home, platform, configHome, join, absolute, outputOf }: Account): string[] {
  const question = ["-NoProfile", "-NonInteractive", "-Command", "[int[]][char[]][string]$PROFILE"];
  const told = executables.flatMap((executable) => {
    const codes = outputOf(executable, question).match(/\d+/g) ?? [];
    return absolute(String.fromCharCode(...codes.map(Number))) ?? [];
  });
  const usual = platform === "win32" ? join(home, "Documents", "PowerShell") : join(configHome, "powershell");
  return told.length > 0 ? [...new Set(told)] : [join(usual, "Microsoft.PowerShell_profile.ps1")];
}

/** An expression in ASCII alone, as Windows PowerShell reads a file with no byte order mark in a local code page. */
function quote(text: string): string {
  const literal = `'${text.replaceAll("'", "''")}'`;
  const spelled = literal.replace(/[^ -~]/g, (unit) => `' + [char]${unit.charCodeAt(0)} + '`);
  return spelled === literal ? literal : `(${spelled})`;
}

/** An expression for code that gives the text. PowerShell takes curly quotes for straight ones. */
function quotedTwice(text: string): string {
  return quote(`'${text.replace(/['\u2018-\u201b]/g, "$&$&")}'`);
}
