/** The blank result of one command. Copying it is much faster than building each result anew. */
import type { Command, Parameter, Rule } from "../model/model.js";
import { absentValue } from "../model/parameter.js";
import type { Source, Values } from "../schema/results.js";

export interface Blank {
  /** The parameters whose values count. A built-in command skips the author's. */
  readonly parameters: readonly Parameter[];
  /** The parameter behind each key of `values`. */
  readonly visible: ReadonlyMap<string, Parameter>;
  readonly rules: readonly Rule[];
  readonly required: readonly Parameter[];
  readonly withVariables: readonly Parameter[];
  /** Those whose absent value is made for each line: lists, maps, and defaults that go through `parse`. */
  readonly unshared: readonly Parameter[];
  readonly levels: readonly Values[];
  readonly values: Values;
  readonly sources: Record<string, Source>;
  readonly commandPath: string;
}

const blanks = new WeakMap<Command, Blank>();

export function blankOf(command: Command): Blank {
  let blank = blanks.get(command);
  if (blank === undefined) {
    blank = createBlank(command);
    blanks.set(command, blank);
  }
  return blank;
}

function createBlank(command: Command): Blank {
  const commands = command.lineage.filter(({ builtin }) => builtin === command.builtin);
  const parametersOf = (level: Command): Parameter[] =>
    commands.includes(level) ? [...level.options, ...level.args] : [];
  const parameters = commands.flatMap(parametersOf);
  // A subcommand's name took the place of its parent's operands, so they hide nothing and are not needed.
  const isSkipped = ({ kind, owner }: Parameter): boolean => kind === "arg" && owner !== command;
  const visible = new Map<string, Parameter>();
  for (const parameter of parameters) {
    if (!isSkipped(parameter) || !visible.has(parameter.key)) visible.set(parameter.key, parameter);
  }
  return {
    parameters,
    visible,
    rules: commands
      .flatMap(({ rules }) => rules)
      .map((rule) => (rule.needed.some(isSkipped) ? { ...rule, needed: [] } : rule)),
    required: parameters.filter((parameter) => parameter.required && !isSkipped(parameter)),
    withVariables: parameters.filter(({ variables }) => variables.length > 0),
    unshared: parameters.filter(({ list, pairs, schema }) => list || pairs || schema.parse !== undefined),
    levels: command.lineage.map((level) => absentValues(parametersOf(level))),
    values: absentValues([...visible.values()]),
    sources: Object.fromEntries([...visible.keys()].map((key) => [key, "default"])),
    commandPath: command.path.join(" "),
  };
}

/** `fromEntries` makes even `__proto__` a plain key, and copies and assignments then keep it one. */
function absentValues(parameters: readonly Parameter[]): Values {
  return Object.fromEntries(parameters.map((parameter) => [parameter.key, absentValue(parameter)]));
}
