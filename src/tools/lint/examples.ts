/** Examples that the parser would refuse. */

import type { Diagnostic } from "../../data/diagnostics.js";
import type { Command, Model } from "../../model/model.js";
import { commandPath } from "../../model/traversal.js";
import { interpret } from "../../parse/interpret.js";
import { describeFindings } from "../../parse/messages.js";
import { quoted } from "../../text/printable.js";
import { type SimpleCommand, simpleCommands } from "./shell-text.js";
import { warning } from "./warning.js";

const ASSIGNMENT = /^(\w+)=(.*)$/s;
/** A prompt, and the words that run the command after them. */
const LEADER = /^(?:[%!]|sudo|doas|env|time|exec|nohup|npx|watch|if|then|else|while|do)$/;
/** No one reads a longer example, and the patterns that split one would need a deep stack. */
const LONGEST_CHECKED = 10_000;

export function badExamples(model: Model, command: Command): Diagnostic[] {
  return (command.schema.examples ?? []).flatMap(({ run }, index) =>
    faultsOf(model, run).map((fault) =>
      warning("bad-example", [...commandPath(command), "examples", index, "run"], fault),
    ),
  );
}

function faultsOf(model: Model, example: string): string[] {
  const { name } = model.root;
  if (example.length > LONGEST_CHECKED) return [];
  // A prompt would count as a variable.
  const commands = simpleCommands(example.replace(/^\$ /gm, ""));
  if (commands === undefined) return ["this example has a quote that is never closed"];
  const namesProgram = [example, ...commands.flatMap(({ words }) => words)].some((text) =>
    text.includes(name),
  );
  if (!namesProgram) return [`this example never runs ${quoted(name)}`];
  return commands.flatMap((each) => errorsOf(model, each)).map((error) => `this example fails: ${error}`);
}

function errorsOf(model: Model, { words, vague }: SimpleCommand): string[] {
  const start = words.findIndex((word) => !LEADER.test(word) && !ASSIGNMENT.test(word));
  if (words[start]?.split("/").at(-1) !== model.root.name) return [];
  const assignments = words.slice(0, start).map((word) => ASSIGNMENT.exec(word)?.slice(1) ?? [word]);
  const outcome = interpret(model, words.slice(start + 1), Object.fromEntries(assignments));
  if (outcome.status !== "error") return [];
  const findings = outcome.findings
    .filter(({ kind }) => !vague || kind === "unknownOption")
    // The reader may well have set the variable.
    .filter((finding) => finding.kind !== "missingRequired" || finding.parameter.variables.length === 0);
  return describeFindings(findings).map(({ message }) => message);
}
