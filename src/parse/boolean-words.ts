/** `true` and `false` in a variable or a settings file, for an option whose value may be left out. */
import type { Option, Parameter } from "../model/model.js";
import { choiceValue } from "../schema/bounds.js";
import type { Given, ValueCollector } from "./values.js";

/** `true` is the option alone, and `false` its negation or, where it has none, its absence. */
export function takesBoolean({ isSwitch, constant, list, required, schema }: Option, isOn: boolean): boolean {
  if (isSwitch) return false;
  if (isOn) return constant !== undefined;
  const canBeAbsent = !list && !required && (schema.default ?? null) === null;
  return schema.negatable === true || (constant === true && canBeAbsent);
}

/** A variable cannot quote its text, so the two words stay text where a choice or a `parse` may want them. */
export function booleanInVariable(parameter: Parameter, text: string): boolean | undefined {
  if (parameter.kind === "arg" || (text !== "true" && text !== "false")) return undefined;
  const { negatable, parse, choices = [] } = parameter.schema;
  const isSwitchLike = negatable === true || (parameter.constant === true && parse === undefined);
  if (!isSwitchLike || choices.some((choice) => choiceValue(choice) === text)) return undefined;
  return takesBoolean(parameter, text === "true") ? text === "true" : undefined;
}

export function storeBoolean(collector: ValueCollector, given: Given, isOn: boolean): void {
  const { constant, schema } = given.parameter as Option;
  collector.storeDeclared(given, isOn ? constant : schema.negatable ? false : schema.default);
  given.isOff = !isOn;
}
