/** Turns what the scanner found into typed values: the line first, then the environment, then defaults. */
import type { Arg, Command, Option, Parameter } from "../model/model.js";
import type { Environment, Source, Values } from "../schema/results.js";
import { isNumeric, normalize } from "../schema/value-types.js";
import { convert, Rejection } from "./convert.js";
import { AFTER_LINE, type Findings } from "./findings.js";
import { type Layout, layoutOf } from "./layout.js";
import { deprecation, invalidValue, missingValue, valueCount } from "./messages.js";
import type { Occurrence, Word } from "./scanner.js";

/** A parameter that the user set, well or badly. */
export interface Given {
  /** Where it was first set. */
  readonly index: number;
  /** What messages call it: the spelling typed, or the variable. */
  readonly place: string;
  times: number;
  /** The items so far, if its value is a list. */
  items: unknown[] | undefined;
}

function createGiven(index: number, place: string): Given {
  return { index, place, times: 0, items: undefined };
}

export class ValueCollector {
  readonly layout: Layout;
  readonly levels: Values[];
  readonly values: Values;
  readonly sources: Record<string, Source>;
  readonly given = new Map<Parameter, Given>();

  constructor(
    readonly command: Command,
    private readonly findings: Findings,
  ) {
    this.layout = layoutOf(command);
    this.levels = this.layout.levels.map((level) => ({ ...level }));
    this.values = { ...this.layout.values };
    this.sources = { ...this.layout.sources };
  }

  addOccurrence(occurrence: Occurrence): void {
    const { option, spelling, index, values } = occurrence;
    if (option.builtin || option.owner.builtin !== this.command.builtin) return;
    const given = this.#note(option, index, spelling);
    if (given.times === 2 && option.repeat === "error") {
      this.findings.error(index, "repeated", `${spelling} can be given only once`);
    }
    if (option.repeat !== "collect") given.items = undefined;

    const negated = spelling === option.negation;
    const { const: constant = option.type === "boolean" || undefined } = option.schema;
    if (values.length > 0 && (negated || (option.maxValues === 0 && option.type !== "boolean"))) {
      this.findings.error(index, "invalid-value", `${spelling} takes no value`);
    } else if (negated) this.#store(option, given, !constant, "argv");
    else if (option.type === "count") this.#setCount(option, given);
    else if (values.length > 0) {
      for (const text of values) this.#read(option, given, text, index, spelling, "argv");
      if (values.length < option.minValues)
        this.findings.error(index, "missing-value", missingValue(occurrence));
    } else if (option.minValues > 0 || (option.required && !option.list && constant === undefined)) {
      this.findings.error(index, "missing-value", missingValue(occurrence));
    } else if (option.maxValues === Infinity) this.#storeAll(option, given, [], "argv");
    else this.#storeDeclared(option, given, constant ?? (option.list ? [] : option.schema.default), "argv");
  }

  addOperands(arg: Arg, words: readonly Word[]): void {
    const [first] = words;
    if (first === undefined) return;
    const given = this.#note(arg, first.index, arg.label);
    for (const { text, index } of words) this.#read(arg, given, text, index, arg.label, "argv");
    if (words.length < arg.minValues) {
      this.findings.error(
        AFTER_LINE,
        "missing-required",
        `${arg.label} needs ${valueCount(arg)}, got ${words.length}`,
      );
    }
  }

  /** Fills in what the line left out. */
  settle(env: Environment): void {
    for (const parameter of this.layout.unsettled) {
      const { list, schema } = parameter;
      if (this.given.has(parameter)) continue;
      const text = schema.env === undefined ? undefined : env[schema.env];
      // An empty variable is how shells and CI systems say "unset".
      if (typeof text === "string" && text !== "") this.#readVariable(parameter, text);
      else if (schema.default !== undefined) {
        const standIn = createGiven(AFTER_LINE, `the default of ${parameter.label}`);
        this.#storeDeclared(parameter, standIn, schema.default, "default");
      } else if (list) this.#set(parameter, [], "default");
    }
  }

  #readVariable(parameter: Parameter, text: string): void {
    const { label, minValues, schema } = parameter;
    const place = `${label} (from ${schema.env})`;
    const given = this.#note(parameter, AFTER_LINE, place);
    const words = minValues > 1 ? text.trim().split(/\s+/) : [text];
    if (minValues > 1 && words.length !== minValues) {
      const reason = `expected ${valueCount(parameter)}`;
      this.findings.error(AFTER_LINE, "invalid-value", invalidValue(parameter, place, text, reason));
    } else for (const word of words) this.#read(parameter, given, word, AFTER_LINE, place, "env");
  }

  #note(parameter: Parameter, index: number, place: string): Given {
    let given = this.given.get(parameter);
    if (given === undefined) {
      given = createGiven(index, place);
      this.given.set(parameter, given);
      const { deprecated } = parameter.schema;
      if (deprecated) this.findings.warn(index, "deprecated", deprecation(place, deprecated));
    }
    given.times++;
    return given;
  }

  #setCount(option: Option, given: Given): void {
    const { max = Infinity } = option.schema;
    if (given.times === Number(max) + 1) {
      this.findings.error(given.index, "invalid-value", `${given.place} can be given at most ${max} times`);
    }
    this.#store(option, given, given.times, "argv");
  }

  #read(
    parameter: Parameter,
    given: Given,
    text: string,
    index: number,
    place: string,
    source: Source,
  ): void {
    const { delimiter } = parameter.schema;
    if (delimiter === undefined) this.#readItem(parameter, given, text, index, place, source);
    // `--tags=` is how to empty a default list.
    else if (text === "" && !isNumeric(parameter.type)) this.#storeAll(parameter, given, [], source);
    else
      for (const item of text.split(delimiter)) this.#readItem(parameter, given, item, index, place, source);
  }

  #readItem(
    parameter: Parameter,
    given: Given,
    text: string,
    index: number,
    place: string,
    source: Source,
  ): void {
    const value = convert(parameter, text);
    if (value instanceof Rejection) {
      this.findings.error(index, "invalid-value", invalidValue(parameter, place, text, value.reason));
    } else this.#store(parameter, given, value, source);
  }

  /** Stores a `default` or a `const`. Text goes through the author's `parse`, as if it had been typed. */
  #storeDeclared(parameter: Parameter, given: Given, declared: unknown, source: Source): void {
    if (parameter.list) this.#storeAll(parameter, given, [], source);
    for (const item of parameter.list && Array.isArray(declared) ? declared : [declared]) {
      if (typeof item === "string" && parameter.schema.parse !== undefined) {
        this.#readItem(parameter, given, item, given.index, given.place, source);
      } else this.#store(parameter, given, normalize(parameter.type, item), source);
    }
  }

  #store(parameter: Parameter, given: Given, value: unknown, source: Source): void {
    if (parameter.list) this.#storeAll(parameter, given, [value], source);
    else this.#set(parameter, value, source);
  }

  #storeAll(parameter: Parameter, given: Given, items: unknown[], source: Source): void {
    if (given.items === undefined) {
      given.items = items;
      this.#set(parameter, items, source);
    } else given.items.push(...items);
  }

  #level({ owner }: Parameter): Values {
    return this.levels[owner.path.length] as Values;
  }

  #set(parameter: Parameter, value: unknown, source: Source): void {
    const { key } = parameter;
    this.#level(parameter)[key] = value;
    if (this.layout.visible.get(key) !== parameter) return;
    this.values[key] = value;
    this.sources[key] = source;
  }
}
