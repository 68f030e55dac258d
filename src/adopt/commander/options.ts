/** Reads the options of one commander command. */
import type { Argument, Command, Option } from "commander";
import type { OptionSchema } from "../../schema/parameter-types.js";
import type { OptionDraft } from "../core/draft.js";
import { headingOf, helpOf } from "../core/text.js";
import { fitsChoices, metavarIn, type ValueFacts, valueSchema } from "../core/values.js";
import { rivalsOf } from "./conflicts.js";
import { hasPositionalOptions } from "./traits.js";

const NUMBER_PARSERS: readonly unknown[] = [Number, Number.parseFloat, Number.parseInt];

/** Its own options, then the help flags, which commander looks for among the words that are left. */
export function readOptions(owner: Command): OptionDraft[] {
  const visible = owner.createHelp().visibleOptions(owner);
  const global = !hasPositionalOptions(owner);
  return [...new Set([...owner.options, ...visible])].map((option) => {
    const late = !owner.options.includes(option);
    return {
      // As in `opts()`, but that `--no-color` cannot share a key with `--color`.
      key: isPaired(option, owner) ? option.name() : option.attributeName(),
      flags: flagsOf(option),
      rivals: rivalsOf(option, owner).flatMap(flagsOf),
      origins: [option],
      late,
      schema: {
        ...(option.required || option.optional ? valueOption(option) : switchOption(option, owner)),
        ...helpOf(option.description),
        env: option.envVar,
        required: option.mandatory && !option.negate && option.defaultValue === undefined,
        group: headingOf(option.helpGroupHeading),
        hidden: !visible.includes(option),
        global: global && !late,
      },
    };
  });
}

export function factsOf(source: Option | Argument): ValueFacts {
  return {
    choices: source.argChoices,
    default: source.defaultValue,
    defaultLabel: source.defaultValueDescription,
    numeric: NUMBER_PARSERS.includes(source.parseArg),
    list: source.variadic,
  };
}

function flagsOf({ long, short }: Option): string[] {
  return [long, short].filter((flag) => flag !== undefined);
}

function isPaired(option: Option, { options }: Command): boolean {
  const attribute = option.attributeName();
  return option.negate && options.some((other) => !other.negate && other.attributeName() === attribute);
}

function valueOption(option: Option): OptionSchema {
  const { flags, required, variadic, parseArg, defaultValue, presetArg } = option;
  const nargs = variadic ? (required ? "+" : "*") : required ? 1 : "?";
  const facts = factsOf(option);
  return {
    ...valueSchema(facts),
    nargs,
    metavar: metavarIn(flags),
    const: nargs === "?" && fitsChoices(facts, presetArg) ? presetArg : undefined,
    // commander's way to collect is a parser that adds to a default list.
    repeat: parseArg !== undefined && Array.isArray(defaultValue) ? "collect" : undefined,
  };
}

/** `complete` is empty as commander takes no `--force=true`. */
function switchOption(option: Option, owner: Command): OptionSchema {
  const { negate, parseArg, defaultValue } = option;
  // commander's way to count is a parser that adds to a default number.
  if (parseArg !== undefined && typeof defaultValue === "number") return { type: "count" };
  const negatesDefault = negate && !isPaired(option, owner);
  return {
    type: "boolean",
    complete: [],
    ...(negatesDefault ? { default: true, const: false, defaultLabel: "" } : {}),
    ...(!negate && defaultValue === true ? { default: true } : {}),
  };
}
