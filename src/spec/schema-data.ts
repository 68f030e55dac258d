/** Turns a tree into plain schema data. An unquoted YAML scalar becomes what the schema expects in its place. */

import { readNumber } from "../data/number.js";
import { childOf, NOTHING, type Node, Unquoted } from "../data/tree.js";
import { ARG_KEYS, COMMAND_KEYS, OPTION_KEYS, PROGRAM_KEYS } from "../schema/keys.js";
import { fits, type Shape } from "../schema/shapes.js";
import type { ValueType } from "../schema/value-types.js";
import { isNumeric } from "../schema/value-types.js";
import { readBoolean } from "../text/literals.js";

/** What an unquoted scalar means in some place. */
type Reading = (text: string) => unknown;

const COMMAND_SHAPES = new Map(Object.entries({ ...COMMAND_KEYS, ...PROGRAM_KEYS }));
const PARAMETER_SHAPES = new Map(Object.entries({ ...OPTION_KEYS, ...ARG_KEYS }));

const asText: Reading = (text) => (text === "" ? null : text);
const asBoolean: Reading = (text) => readBoolean(text) ?? asText(text);
const asNumber: Reading = (text) => readNumber(text) ?? asText(text);
const asEmptyMap: Reading = (text) => (NOTHING.test(text) ? {} : text);

export function schemaData(command: Node): unknown {
  return mapData(command, (node, key) => {
    if (key === "commands") return mapData(node, schemaData);
    if (key === "options") return mapData(node, parameterData);
    if (key === "args" && Array.isArray(node.content)) return node.content.map(parameterData);
    // A newer version fits no reading, and must still be seen as a number.
    if (key === "specVersion") return data(node, asNumber);
    return settingData(node, key, COMMAND_SHAPES);
  });
}

function parameterData(parameter: Node): unknown {
  const asValue = readingOfType(parameter);
  return mapData(parameter, (node, key) => {
    if (key === "default" || key === "const") return data(node, asValue);
    if ((key !== "choices" && key !== "complete") || !Array.isArray(node.content)) {
      return settingData(node, key, PARAMETER_SHAPES);
    }
    return node.content.map((choice) =>
      choice.content instanceof Map
        ? mapData(choice, (part, name) => data(part, name === "value" ? asValue : asText))
        : data(choice, asValue),
    );
  });
}

function readingOfType(parameter: Node): Reading {
  const node = childOf(parameter, "type");
  const type = (node === undefined ? "string" : data(node, asText)) as ValueType;
  if (type === "boolean") return asBoolean;
  return typeof type === "string" && isNumeric(type) ? asNumber : asText;
}

/** Asks the validator's own table which reading a key takes, so that the two cannot fall out of step. */
function settingData(node: Node, key: string, shapes: ReadonlyMap<string, Shape>): unknown {
  const shape = shapes.get(key);
  if (!(node.content instanceof Unquoted) || shape === undefined) {
    return data(node, key === "builtins" ? asBoolean : asText);
  }
  const { text } = node.content;
  // `deprecated` takes text too, but nobody means `deprecated: no` as advice.
  const surelyBoolean = key === "deprecated" ? /^(?:true|false|yes|no|on|off)$/i : /^(?:true|false)$/i;
  const readings = [
    surelyBoolean.test(text) ? readBoolean(text) : readNumber(text),
    asText(text),
    ...(NOTHING.test(text) ? [{}, []] : [readBoolean(text)]),
  ];
  return readings.find((value) => value !== undefined && fits(shape, value)) ?? asText(text);
}

/** For a place that wants a map. A key with nothing after it, such as `verbose:`, holds an empty one. */
function mapData(node: Node, entryData: (node: Node, key: string) => unknown): unknown {
  if (!(node.content instanceof Map)) return data(node, asEmptyMap);
  // `fromEntries` makes even `__proto__` an ordinary key.
  return Object.fromEntries(Array.from(node.content, ([key, child]) => [key, entryData(child, key)]));
}

function data(node: Node, reading: Reading): unknown {
  const { content } = node;
  if (content instanceof Unquoted) return reading(content.text);
  if (Array.isArray(content)) return content.map((item) => data(item, reading));
  return content instanceof Map ? mapData(node, (child) => data(child, reading)) : content;
}
