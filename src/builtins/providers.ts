/** Runs `complete` commands and functions. One that fails, prints or hangs costs only its own candidates. */
import { spawn } from "node:child_process";
import type { Candidate } from "../complete/candidate.js";
import type { Provider, Question } from "../complete/complete.js";
import { acceptedWords } from "../complete/sources.js";
import { valuesSoFar } from "../parse/interpret.js";
import type { CompleteFunction } from "../schema/parameter-types.js";
import { commandArguments, PROVIDER_SCRIPT } from "../shells/provider.js";
import { confine } from "../system/confine.js";
import type { Host } from "../system/host.js";
import { printable } from "../text/printable.js";

const DEADLINE_MS = 2000;

export function createProvider(host: Host): Provider {
  return async (question) => {
    const { source, parameter } = question;
    try {
      if (source.kind === "command") return await runCommand(question, source.command, host);
      return await runFunction(question, source.suggest, host);
    } catch (error) {
      const reason = printable(error instanceof Error ? error.message : String(error));
      if (host.env.ARGLOOM_DEBUG)
        host.stderr.write(`argloom: completing ${parameter.label} failed: ${reason}\n`);
      return [];
    }
  };
}

async function runFunction(
  { scanner, parameter, typed }: Question,
  suggest: CompleteFunction,
  { env }: Host,
): Promise<Candidate[]> {
  // The values come from the author's `parse` functions, so they are confined too.
  const choices = await confine(() => suggest(typed, valuesSoFar(scanner, env)), DEADLINE_MS);
  return acceptedWords(
    parameter,
    choices.filter((choice) => choice !== undefined && choice !== null),
  );
}

/** The script keeps the deadline, and cleans the lines. */
function runCommand({ scanner, typed }: Question, command: string, { env }: Host): Promise<Candidate[]> {
  return new Promise((resolve, reject) => {
    const child = spawn(
      "sh",
      ["-c", PROVIDER_SCRIPT, "argloom", ...commandArguments(scanner, command, typed)],
      {
        env,
        stdio: ["ignore", "pipe", env.ARGLOOM_DEBUG ? "inherit" : "ignore"],
      },
    );
    let output = "";
    child.stdout.setEncoding("utf8").on("data", (chunk: string) => {
      output += chunk;
    });
    child.on("error", reject).on("close", () => {
      const rows = output
        .split("\n")
        .slice(0, -1)
        .map((line) => line.split("\t"));
      resolve(rows.map(([value = "", help = ""]) => ({ value, help, kind: "value" })));
    });
  });
}
