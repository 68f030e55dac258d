/** What the placeholder after an option's names says about its values, in each framework's notation. */
import type { OptionSchema } from "../../schema/parameter-types.js";
import { inside, wordsOf } from "./brackets.js";
import type { Framework } from "./framework.js";
import { describeValue, nargsOf, readPlaceholder, readPlaceholders } from "./placeholder.js";

export interface OptionValue extends OptionSchema {
  /** The reading that was chosen, where the placeholder has several. */
  readonly guess?: string | undefined;
}

/** No real option takes a fixed number of values above this. */
const MOST_VALUES = 16;

/** The names of types in Go and in optionator. */
const TYPE_NAMES: readonly (readonly [RegExp, OptionSchema])[] = [
  [/^count$/, { type: "count" }],
  [/^(?:string|String)$/, {}],
  [/^(?:strings|stringArray|stringSlice|stringToString|list|map|Array|Object)$/, { repeat: "collect" }],
  [/^(?:u?int(?:32|64)?(?:s|Slice))$/, { type: "int", delimiter: "," }],
  [/^uint\d*$/, { type: "int", min: 0 }],
];

export function readOptionValue(written: string, framework: Framework): OptionValue {
  if (written === "") return { type: "boolean" };
  if (written === "...") return { type: "count" };
  if (/^=.*:$/.test(written)) return readShownDefault(written.slice(1, -1));
  if (written.startsWith("-")) return { guess: `'${written}' is read as the name of a value` };
  if (framework === "cobra") return readCobraValue(written);
  if (framework === "optionator") return readOptionatorValue(written);
  const ifAttached = inside(written.replace(/^=\[(?=[A-Z_]+\]$)/, "[="), "[");
  if (ifAttached?.startsWith("=")) {
    return { ...describeValue(readPlaceholder(ifAttached.slice(1)).name), nargs: "?", attached: true };
  }
  const words = wordsOf(written.replace(/^=/, ""));
  const [first, ...others] = readPlaceholders(words);
  if (first === undefined) return {};
  // After `=` there is room for one value.
  if (others.length > 0 && !written.startsWith("=")) return readSeveral(words, framework);
  const bracketsAreChoices = framework === "click" && first.name.includes("|");
  const optional = first.optional && !bracketsAreChoices && !written.startsWith("=");
  const nargs = nargsOf({ ...first, optional });
  // GNU's `--file=FILE...` can only mean that the option may come again.
  if (nargs === "+" && (written.startsWith("=") || framework === "old-clap"))
    return { ...describeValue(first.name), repeat: "collect" };
  return { ...describeValue(first.name), nargs };
}

/** Tab offers no option until an option has all its values, so a count above one needs a clear sign. */
function readSeveral(words: readonly string[], framework: Framework): OptionValue {
  const values = readPlaceholders(words);
  const [name = "", ...others] = values.map(({ name }) => name);
  const metavar = words.join(" ");
  if (words.includes("|") || words.includes("or")) return { metavar };
  if (values.length > MOST_VALUES || values.some(({ optional, repeated }) => optional || repeated))
    return { metavar: name, nargs: values[0]?.optional ? "*" : "+" };
  if (others.every((other) => other === name)) return { ...describeValue(name), nargs: values.length };
  const isClear = framework === "argparse" || words.every((word) => inside(word, "<{") !== undefined);
  if (isClear) return { metavar: [name, ...others].join(" "), nargs: values.length };
  return { metavar, guess: `'${metavar}' is read as one value` };
}

function describeType(name: string): OptionSchema {
  return TYPE_NAMES.find(([pattern]) => pattern.test(name))?.[1] ?? describeValue(readPlaceholder(name).name);
}

/** `string[="x"]` takes `x` when it comes bare, and `[=true]` alone is still a switch. */
function readCobraValue(written: string): OptionSchema {
  const [, name = written, bare] = /^(.*?)\[=(.*)\]$/.exec(written) ?? [];
  if (name === "" && /^(?:true|false)$/.test(bare ?? "")) return { type: "boolean" };
  const value = describeType(name.replace(/^=/, ""));
  if (bare === undefined || value.type === "count") return value;
  return { ...value, nargs: "?", attached: true, const: bare.replace(/^"|"$/g, "") };
}

/** `Int`, `path::String` or `[String]`. */
function readOptionatorValue(written: string): OptionSchema {
  const item = inside(written, "[");
  const value = describeType((item ?? written).replace(/::.*/, ""));
  return item === undefined ? value : { ...value, repeat: "collect" };
}

/** kubectl writes an option's default where others name its value: `--all=false:`, `--output='':`. */
function readShownDefault(shown: string): OptionSchema {
  if (/^(?:true|false)$/.test(shown)) return { type: "boolean", default: shown === "true" || undefined };
  if (shown.startsWith("[")) return { repeat: "collect" };
  return { default: shown.replace(/^'|'$/g, "") || undefined };
}
