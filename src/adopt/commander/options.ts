/** Converts the options that count at one command. */
import type { Command, Option } from "commander";
import { OPTION_KEYS } from "../../schema/keys.js";
import type { OptionSchema, OptionSchemas } from "../../schema/parameter-types.js";
import { rivalsOf } from "./conflicts.js";
import type { Hints } from "./hints.js";
import { claimKey, flagsOf, passes } from "./names.js";
import { headingOf, helpOf } from "./text.js";
import { defaultCommandOf } from "./traits.js";
import { convertValue, fitsChoices } from "./values.js";

/** An option, where it is declared, and how many passes after the command's own it is read. */
interface Declaration {
  readonly option: Option;
  readonly owner: Command;
  readonly later: number;
  readonly hidden: boolean;
}

/** How many passes after its command's each converted option is read. */
export const latePasses = new WeakMap<OptionSchema, number>();

/** The first option to claim a flag gets it, so one that is left with none can never be given. */
export function convertOptions(
  command: Command,
  taken: ReadonlySet<string>,
  hints: Hints,
  global: boolean,
): OptionSchemas {
  const claimed = new Set(taken);
  const keys = new Set<string>();
  const reachable = declarationsOf(command).flatMap((declaration) => {
    const { option } = declaration;
    const flags = flagsOf(option).filter((flag) => !claimed.has(flag) && claimed.add(flag));
    return flags.length === 0 ? [] : { ...declaration, flags, key: claimKey(keys, keyOf(declaration)) };
  });
  return Object.fromEntries(
    reachable.map(({ option, owner, later, hidden, flags, key }) => {
      const rivals = rivalsOf(option, owner);
      const ofDefault = owner !== command;
      const schema = {
        ...spelling(flags),
        ...(option.required || option.optional ? valueOption(option, hints) : switchOption(option, owner)),
        ...helpOf(option.description),
        env: passes(OPTION_KEYS.env, option.envVar) ? option.envVar : undefined,
        required: option.mandatory && !option.negate && option.defaultValue === undefined && !ofDefault,
        conflicts: reachable.filter((other) => rivals.includes(other.option)).map((other) => other.key),
        group: ofDefault
          ? `Options of ${owner.name()}, the default command`
          : headingOf(option.helpGroupHeading),
        hidden,
        global: global && later === 0,
      };
      latePasses.set(schema, later);
      return [key, schema];
    }),
  );
}

/** Its own options; then the help flags, which it looks for among what is left; then its default command's. */
function declarationsOf(owner: Command, later = 0): Declaration[] {
  const visible = owner.createHelp().visibleOptions(owner);
  const helpOptions = visible.filter((option) => !owner.options.includes(option));
  const fallback = defaultCommandOf(owner);
  return [
    ...owner.options.map((option) => ({ option, owner, later, hidden: !visible.includes(option) })),
    ...helpOptions.map((option) => ({ option, owner, later: later + 1, hidden: false })),
    ...(fallback ? declarationsOf(fallback, later + 1) : []),
  ];
}

/** As in `opts()`, but that `--no-color` cannot share a key with `--color`. */
function keyOf({ option, owner }: Declaration): string {
  return isPaired(option, owner) ? option.name() : option.attributeName();
}

function isPaired(option: Option, { options }: Command): boolean {
  const attribute = option.attributeName();
  return option.negate && options.some((other) => !other.negate && other.attributeName() === attribute);
}

function spelling(flags: readonly string[]): OptionSchema {
  const long = flags.find((flag) => flag.startsWith("--"));
  const short = flags.find((flag) => !flag.startsWith("--"));
  const aliases = flags.filter((flag) => flag !== long && flag !== short);
  return { long: long?.slice(2) ?? false, short: short?.slice(1), aliases };
}

function valueOption(option: Option, hints: Hints): OptionSchema {
  const { flags, required, variadic, parseArg, defaultValue, presetArg } = option;
  const nargs = variadic ? (required ? "+" : "*") : required ? 1 : "?";
  return {
    ...convertValue(option, hints),
    nargs,
    metavar: /[<[](.*?)(?:\.\.\.)?[>\]]/.exec(flags)?.[1] || undefined,
    const: nargs === "?" && fitsChoices(option, presetArg) ? presetArg : undefined,
    // commander's way to collect is a parser that adds to a default list.
    repeat: parseArg !== undefined && Array.isArray(defaultValue) ? "collect" : undefined,
  };
}

/** `complete` is empty as commander takes no `--force=true`. */
function switchOption(option: Option, owner: Command): OptionSchema {
  const { negate, parseArg, defaultValue } = option;
  // commander's way to count is a parser that adds one.
  if (parseArg !== undefined) return { type: "count" };
  const negatesDefault = negate && !isPaired(option, owner);
  return {
    type: "boolean",
    complete: [],
    ...(negatesDefault ? { default: true, const: false, defaultLabel: "" } : {}),
    ...(!negate && defaultValue === true ? { default: true } : {}),
  };
}
