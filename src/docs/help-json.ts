/** `--help=json`: a program as a spec file, less its functions and secrets. */
import { jsonText } from "../data/json-text.js";
import { builtinSettings } from "../model/builtins.js";
import type { Command, Model, Parameter } from "../model/model.js";
import { ownCommands } from "../model/traversal.js";
import type { OptionSchema } from "../schema/parameter-types.js";
import { Report } from "../schema/problems.js";
import { isMap } from "../schema/shapes.js";
import { checkOption } from "../schema/validate-parameter.js";
import { plainText } from "./blocks.js";
import { defaultOf } from "./notes.js";

type Data = Record<string, unknown>;

export function renderHelpJson({ schema, root, builtins }: Model): string {
  const withSettings = (name: "version" | "completion"): unknown => {
    const settings = builtinSettings(schema, name);
    return builtins[name] && Object.keys(settings).length > 0 ? settings : builtins[name];
  };
  const spec = {
    specVersion: 1,
    // The `x-` keys are never read, and may hold what an anchor gave to a secret.
    ...Object.fromEntries(
      Object.entries(commandData(root)).filter(([key]) => !/^(?:x-|\$schema$|specVersion$)/.test(key)),
    ),
    // A spec file has no built-in commands where it is silent, and a program has them all.
    builtins: { ...builtins, version: withSettings("version"), completion: withSettings("completion") },
  };
  // JSON lets these through, and a terminal would obey them.
  return jsonText(plainData(spec)).replace(
    /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function commandData(command: Command): Data {
  const { schema, options, args } = command;
  return {
    ...schema,
    inherits: undefined,
    options:
      schema.options && Object.fromEntries(options.map((option) => [option.key, parameterData(option)])),
    args: schema.args && args.map(parameterData),
    commands:
      schema.commands &&
      Object.fromEntries(ownCommands(command).map((child) => [child.name, commandData(child)])),
  };
}

/** What is left still takes the same words from a line. */
function parameterData(parameter: Parameter): OptionSchema {
  const { parse, ...data }: OptionSchema & Data = parameter.schema as OptionSchema & Data;
  const { secret, complete } = data;
  const isLost = (key: "default" | "const"): boolean =>
    data[key] !== undefined &&
    data[key] !== null &&
    (secret || (parse !== undefined && !holdsWithoutParse(data, key))) === true;
  const changes: Data = {};
  if (Array.isArray(complete) ? secret : Object(complete).run) changes.complete = undefined;
  if (secret) changes.choices = undefined;
  if (isLost("default")) {
    changes.default = undefined;
    changes.defaultLabel = data.defaultLabel ?? (plainText(defaultOf(parameter)) || undefined);
    if (parameter.kind === "arg") changes.required = false;
  }
  // `true` stands for any optional value. An option that takes none can only be a switch without its constant.
  if (isLost("const")) Object.assign(changes, parameter.maxValues > 0 ? { const: true } : AS_SWITCH);
  return { ...data, ...changes };
}

const AS_SWITCH: OptionSchema = {
  type: "boolean",
  const: undefined,
  default: undefined,
  choices: undefined,
  min: undefined,
  max: undefined,
  truncate: undefined,
  extensions: undefined,
};

/** With a `parse`, a default or a constant may be anything that it returns, such as a `Date`. */
function holdsWithoutParse(schema: OptionSchema, key: "default" | "const"): boolean {
  const report = new Report();
  checkOption(schema, report);
  return !report.problems.some(({ path }) => path[0] === key);
}

/** Leaves out the functions, and the keys that are undefined. */
function plainData(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plainData);
  if (!isMap(value)) return value;
  const entries = Object.entries(value).filter(
    ([, item]) => item !== undefined && typeof item !== "function",
  );
  return Object.fromEntries(entries.map(([key, item]) => [key, plainData(item)]));
}
