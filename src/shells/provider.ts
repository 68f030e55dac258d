/** The arguments of `sh/provider.sh`, which runs a `{command}` alike for the walkers and for `complete`. */
import { argsAt, completableArgs, lastDistinctPosition } from "../complete/sources.js";
import type { Command, Parameter } from "../model/model.js";
import { variableName } from "../model/variables.js";
import type { Scanner } from "../parse/scanner.js";
import { parameterId } from "./ids.js";
import providerSource from "./sh/provider.sh?raw";
import { withoutLintNotes } from "./template.js";

export const PROVIDER_SCRIPT: string = withoutLintNotes(providerSource);

/** How to work out the variable of each of this command's own values. */
export function declarationsOf({ options, args }: Command): string[] {
  return [...options, ...args].flatMap((parameter) => {
    const { key, type, schema } = parameter;
    const constant = parameter.kind === "option" ? parameter.constant : undefined;
    return [
      parameterId(parameter),
      variableName(key),
      modeOf(parameter),
      parameter.variables[0] ?? "",
      // Scripts are published, and a secret's default is a secret.
      asText(schema.secret ? undefined : schema.default) || (type === "count" ? "0" : ""),
      asText(schema.secret ? undefined : constant),
      schema.delimiter ?? "",
    ];
  });
}

function modeOf({ list, type }: Parameter): string {
  if (list) return "list";
  return type === "count" || type === "boolean" ? type : "single";
}

function asText(value: unknown): string {
  if (Array.isArray(value)) return value.map(asText).join("\n");
  // No argument can hold a NUL.
  return value === undefined || value === null ? "" : String(value).replaceAll("\0", "");
}

/** What a walker would pass after the same words. */
export function commandArguments(scanner: Scanner, command: string, typed: string): string[] {
  const uses = scanner.occurrences.flatMap(({ option, spelling, values }) => {
    const id = parameterId(option);
    return [
      id,
      ...(option.negations.includes(spelling) ? ["false"] : values.map(({ text }) => text)).map(
        (value) => `${id}=${value}`,
      ),
    ];
  });
  const args = completableArgs(scanner.command);
  const operands = scanner.operands.flatMap(({ text }, position) => {
    const [arg] = argsAt(args, Math.min(position, lastDistinctPosition(args)));
    return arg === undefined ? [] : `${parameterId(arg)}=${text}`;
  });
  return [
    "command",
    command,
    typed,
    ...uses,
    ...operands,
    "--",
    ...scanner.command.lineage.flatMap(declarationsOf),
  ];
}
