/** Converts operands, and what they have in common with the options that take a value. */
import type { Argument, Command, Option } from "commander";
import type { ArgSchema, ValueSchema } from "../../schema/parameter-types.js";
import type { Hints } from "./hints.js";
import { claimKey } from "./names.js";
import { helpOf, textOf } from "./text.js";
import { argumentsOf } from "./traits.js";

const NUMBER_PARSERS: readonly unknown[] = [Number, Number.parseFloat, Number.parseInt];

export function convertValue(source: Option | Argument, hints: Hints): ValueSchema {
  const { defaultValue, parseArg } = source;
  const choices = choicesOf(source);
  const numeric = typeof defaultValue === "number" || NUMBER_PARSERS.includes(parseArg);
  const { extensions, type = extensions && "file", complete } = hints.get(source) ?? {};
  return {
    type,
    extensions,
    choices,
    complete: complete ?? (numeric && !choices && !type ? [] : undefined),
    ...defaultOf(source),
    // Values stay text, as the author's parsers may have effects. With a `parse`, a default may be of any type.
    parse: String,
  };
}

/** A schema holds a default or a preset to the choices, and commander does not. */
export function fitsChoices(source: Option | Argument, value: unknown): boolean {
  const choices = choicesOf(source);
  return !choices || [value].flat().every((item) => typeof item !== "string" || choices.includes(item));
}

function choicesOf({ argChoices }: Option | Argument): string[] | undefined {
  return argChoices?.length ? Array.from(argChoices, String) : undefined;
}

/** One that is not among the choices is only shown. */
function defaultOf(source: Option | Argument): Pick<ValueSchema, "default" | "defaultLabel"> {
  const { defaultValue, defaultValueDescription, variadic } = source;
  const defaultLabel = textOf(defaultValueDescription);
  if (defaultValue === undefined || defaultValue === null) return { defaultLabel };
  const items = [defaultValue].flat();
  if (fitsChoices(source, items)) return { default: variadic ? items : defaultValue, defaultLabel };
  return { defaultLabel: defaultLabel ?? items.join(", ") };
}

export function convertArguments(command: Command, optionKeys: readonly string[], hints: Hints): ArgSchema[] {
  // This gives the operands the descriptions that were passed to `.description()`.
  command.createHelp().visibleArguments(command);
  const keys = new Set(optionKeys);
  const all = argumentsOf(command);
  const lastRequired = all.findLastIndex(({ required }) => required);
  return all.map((argument, index) => {
    // commander fills operands from the left, so all before a required one are needed too.
    const required = index <= lastRequired;
    const metavar = argument.name() || "value";
    return {
      ...convertValue(argument, hints),
      ...(required ? { default: undefined, defaultLabel: undefined } : {}),
      name: claimKey(keys, metavar),
      metavar,
      ...helpOf(argument.description),
      nargs: argument.variadic ? (required ? "+" : "*") : required ? 1 : "?",
    };
  });
}
