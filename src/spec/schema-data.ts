/** Turns a tree into plain schema data. An unquoted YAML scalar becomes what the schema expects in its place. */

import type { Diagnostic } from "../data/diagnostics.js";
import { readNumber } from "../data/number.js";
import type { Path } from "../data/path.js";
import { childOf, NOTHING, type Node, plainData, Unquoted } from "../data/tree.js";
import { ARG_KEYS, COMMAND_KEYS, OPTION_KEYS, PROGRAM_KEYS } from "../schema/keys.js";
import { Report } from "../schema/problems.js";
import { isMap, type Shape } from "../schema/shapes.js";
import { isNumeric, VALUE_TYPES, type ValueType } from "../schema/value-types.js";
import { readBoolean } from "../text/literals.js";
import { ambiguousNull, cutText, untypedBoolean } from "./misreadings.js";

/** What an unquoted scalar means in some place. */
type Reading = (text: string) => unknown;

const COMMAND_SHAPES = new Map(Object.entries({ ...COMMAND_KEYS, ...PROGRAM_KEYS }));
const PARAMETER_SHAPES = new Map(Object.entries({ ...OPTION_KEYS, ...ARG_KEYS }));
const TRUE_OR_FALSE = /^(?:true|false)$/i;
const BOOLEAN_WORD = /^(?:true|false|yes|no|on|off)$/i;

const asText: Reading = (text) => (text === "" ? null : text);
const asBoolean: Reading = (text) => readBoolean(text) ?? asText(text);
const asNumber: Reading = (text) => readNumber(text) ?? asText(text);
const asEmptyMap: Reading = (text) => (NOTHING.test(text) ? {} : text);

export function schemaData(root: Node): { value: unknown; warnings: Diagnostic[] } {
  const reader = new SchemaReader();
  return { value: reader.command(root), warnings: reader.warnings };
}

class SchemaReader {
  readonly warnings: Diagnostic[] = [];

  command(command: Node): unknown {
    return mapData(command, (node, key) => {
      if (command.depth === 0 && key.startsWith("x-")) return undefined;
      if (key === "commands" && !isNull(node)) return mapData(node, (each) => this.command(each));
      if (key === "options" && !isNull(node)) return mapData(node, (each) => this.#parameter(each));
      if (key === "args" && Array.isArray(node.content))
        return node.content.map((each) => this.#parameter(each));
      return this.#setting(node, COMMAND_SHAPES.get(key), []);
    });
  }

  #parameter(parameter: Node): unknown {
    const asValue = readingOfType(typeOf(parameter));
    const schema = mapData(parameter, (node, key) => {
      if (key === "default" || key === "const") return undefined;
      if ((key !== "choices" && key !== "complete") || !Array.isArray(node.content)) {
        return this.#setting(node, PARAMETER_SHAPES.get(key), []);
      }
      return node.content.map((choice) =>
        choice.content instanceof Map
          ? mapData(choice, (part, name) =>
              name === "value" ? plainData(part, asValue) : this.#setting(part, OPTION_KEYS.help, []),
            )
          : plainData(choice, asValue),
      );
    });
    // These two depend on the other keys, and a default on the const.
    for (const key of ["const", "default"]) {
      const node = childOf(parameter, key);
      const value = node && isMap(schema) ? this.#value(node, schema, asValue) : undefined;
      if (isMap(schema) && value !== undefined) schema[key] = value;
    }
    return schema;
  }

  /** A `default` or a `const`. */
  #value(node: Node, schema: Record<string, unknown>, asValue: Reading): unknown {
    const { content, step } = node;
    const absent = step === "default" ? null : undefined;
    if (!(content instanceof Unquoted)) return plainData(node, asValue) ?? absent;
    const { text } = content;
    const { type, choices, nargs } = schema;
    if (Array.isArray(choices) && choices.some((each) => (isMap(each) ? each.value : each) === text))
      return text;
    if (asValue === asText && choices === undefined) this.#warn(cutText(node));
    if (NOTHING.test(text)) {
      if (text === "~" && VALUE_TYPES[type as ValueType]?.isPath) this.#warn(ambiguousNull(node));
      return absent;
    }
    // `--open` is `true` and `--no-open` is `false`, whatever the type of `--open VALUE`.
    if (nargs === "?" && TRUE_OR_FALSE.test(text)) {
      const value = readBoolean(text);
      if (value ? step === "const" || schema.const === true : step === "default" && schema.negatable)
        return value;
    }
    const isOption = node.parent?.parent?.step === "options";
    if (isOption && (type ?? choices) === undefined && BOOLEAN_WORD.test(text))
      this.#warn(untypedBoolean(node));
    return asValue(text);
  }

  /**
   * Asks the validator's own shape which reading a key takes, so that the two cannot fall out of step.
   * `steps` lead from that key's value down to the node.
   */
  #setting(node: Node, shape: Shape | undefined, steps: Path): unknown {
    const { content, step } = node;
    if (shape === undefined) return plainData(node, asText);
    if (Array.isArray(content)) return content.map((item) => this.#setting(item, shape, [...steps, 0]));
    if (content instanceof Map)
      return mapData(node, (child, key) => this.#setting(child, shape, [...steps, key]));
    // A list has no absent items, and `conflicts: [null]` names the option `--null`.
    const isItem = typeof step === "number";
    if (!isItem && isNull(node)) {
      const mayBeText = step === "long" ? "null" : step === "delimiter" || step === "pairs" ? "~" : undefined;
      if (content instanceof Unquoted && content.text === mayBeText) this.#warn(ambiguousNull(node));
      return undefined;
    }
    if (!(content instanceof Unquoted)) return content;
    const { text, cutAt } = content;
    // `deprecated` takes text too, but nobody means `deprecated: no` as advice.
    const isBoolean = (step === "deprecated" ? BOOLEAN_WORD : TRUE_OR_FALSE).test(text);
    const readings = [
      isBoolean ? readBoolean(text) : readNumber(text),
      asText(text),
      ...(text === "" ? [{}, []] : [readBoolean(text)]),
    ];
    const value = readings.find((each) => each !== undefined && fitsAt(shape, steps, each)) ?? asText(text);
    if (cutAt !== undefined && !isItem && value === text && fitsAt(shape, steps, `${text} #`)) {
      this.#warn(cutText(node));
    }
    return value;
  }

  #warn(warning: Diagnostic | undefined): void {
    if (warning !== undefined) this.warnings.push(warning);
  }
}

/** A key with nothing after it is not null here: its value is more likely lost than left out. */
function isNull({ content }: Node): boolean {
  return content instanceof Unquoted ? content.text !== "" && NOTHING.test(content.text) : content === null;
}

function typeOf(parameter: Node): unknown {
  const node = childOf(parameter, "type");
  return node && plainData(node, asText);
}

function readingOfType(type: unknown): Reading {
  if (type === "boolean") return asBoolean;
  return typeof type === "string" && isNumeric(type as ValueType) ? asNumber : asText;
}

/** Whether a value has the form that a shape wants at the end of `steps`. */
function fitsAt(shape: Shape, steps: Path, value: unknown): boolean {
  const report = new Report();
  shape(
    steps.reduceRight((inner, step) => (typeof step === "number" ? [inner] : { [step]: inner }), value),
    report,
  );
  return !report.problems.some(({ code }) => code === "wrong-form");
}

/** For a place that wants a map. A key with nothing after it, such as `verbose:`, holds an empty one. */
function mapData(node: Node, entryData: (node: Node, key: string) => unknown): unknown {
  if (!(node.content instanceof Map)) return plainData(node, asEmptyMap);
  const entries = Array.from(node.content, ([key, child]) => [key, entryData(child, key)]);
  // `fromEntries` makes even `__proto__` an ordinary key.
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
