/** Writes a draft as a person would: keys in one order, short lists on one line, and nothing empty. */
import { Document, isScalar, visit } from "yaml";
import type { OptionSchema } from "../../schema/parameter-types.js";
import type { CliSchema, CommandSchema } from "../../schema/types.js";
import { Failure } from "../../system/failure.js";

import { mapValues } from "./draft.js";
import { MAX_DRAFT_VALUES } from "./limits.js";

const COMMAND_KEYS = [
  ...[
    "name",
    "version",
    "authors",
    "summary",
    "description",
    "aliases",
    "group",
    "deprecated",
    "usage",
    "builtins",
  ],
  ...[
    "unknown",
    "requireCommand",
    "options",
    "args",
    "commands",
    "examples",
    "exitCodes",
    "sections",
    "epilog",
  ],
];
const PARAMETER_KEYS = [
  ...[
    "name",
    "long",
    "short",
    "aliases",
    "type",
    "metavar",
    "nargs",
    "attached",
    "const",
    "delimiter",
    "repeat",
  ],
  ...["negatable", "global", "required", "choices", "complete", "min", "default", "defaultLabel", "env"],
  ...["deprecated", "group", "help", "description"],
];
/** `complete: []` says that Tab offers nothing. */
const MEANT_WHEN_EMPTY = ["complete", "default", "const"];
const LINE_WIDTH = 100;

export function toYaml(draft: CliSchema): string {
  const data = commandData(draft);
  if (countValues(data) > MAX_DRAFT_VALUES) {
    throw new Failure(
      `the draft has more than ${MAX_DRAFT_VALUES.toLocaleString("en")} values, too many for a spec`,
    );
  }
  const document = new Document(data, { aliasDuplicateObjects: false, compat: "yaml-1.1" });
  visit(document, {
    Seq(_, list) {
      list.flow = list.items.every((item) => isScalar(item) && !String(item.value).includes(" "));
    },
    Scalar(_, scalar) {
      if (typeof scalar.value === "string" && scalar.value.includes("\n")) scalar.type = "BLOCK_LITERAL";
    },
  });
  return document.toString({ lineWidth: LINE_WIDTH, flowCollectionPadding: false });
}

function countValues(data: unknown): number {
  const inner = typeof data === "object" ? Object.values(data ?? {}) : [];
  return inner.reduce<number>((count, value) => count + countValues(value), 1);
}

function commandData(command: CommandSchema): object {
  const parameterData = (parameter: OptionSchema): object => ordered(PARAMETER_KEYS, { ...parameter });
  return ordered(COMMAND_KEYS, {
    ...command,
    options: mapValues(command.options, parameterData),
    args: command.args?.map(parameterData),
    commands: mapValues(command.commands, commandData),
  });
}

/** Keys that are not among `keys` come last. */
function ordered(keys: readonly string[], data: Record<string, unknown>): object {
  const entries = Object.entries(data).filter(([key, value]) => {
    const isEmpty = typeof value === "object" && value !== null && Object.keys(value).length === 0;
    return value !== undefined && (!isEmpty || MEANT_WHEN_EMPTY.includes(key));
  });
  const rank = (key: string): number => (keys.includes(key) ? keys.indexOf(key) : keys.length);
  return Object.fromEntries(entries.sort(([one], [other]) => rank(one) - rank(other)));
}
