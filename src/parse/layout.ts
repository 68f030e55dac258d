/** What every result of one command starts from. Copying it is much faster than building each result anew. */
import type { Command, Parameter } from "../model/model.js";
import type { Source, Values } from "../schema/results.js";
import { normalize } from "../schema/value-types.js";

export interface Layout {
  /** The commands whose values count. A built-in command skips the author's. */
  readonly commands: readonly Command[];
  /** The parameter behind each key of `values`. */
  readonly visible: ReadonlyMap<string, Parameter>;
  /** The parameters that need work when the line leaves them out. */
  readonly unsettled: readonly Parameter[];
  readonly levels: readonly Values[];
  readonly values: Values;
  readonly sources: Record<string, Source>;
  readonly commandPath: string;
}

const layouts = new WeakMap<Command, Layout>();

export function layoutOf(command: Command): Layout {
  let layout = layouts.get(command);
  if (layout === undefined) {
    layout = createLayout(command);
    layouts.set(command, layout);
  }
  return layout;
}

function createLayout(command: Command): Layout {
  const commands = command.lineage.filter(({ builtin }) => builtin === command.builtin);
  const parametersOf = (level: Command): Parameter[] =>
    commands.includes(level) ? [...level.options, ...level.args] : [];
  const parameters = commands.flatMap(parametersOf);
  const visible = new Map<string, Parameter>();
  for (const parameter of parameters) {
    // A subcommand's name took the place of its parent's operands, so they hide nothing.
    const skipped = parameter.kind === "arg" && parameter.owner !== command;
    if (!skipped || !visible.has(parameter.key)) visible.set(parameter.key, parameter);
  }
  return {
    commands,
    visible,
    unsettled: parameters.filter(
      ({ list, required, schema }) =>
        list || required || schema.env !== undefined || schema.parse !== undefined,
    ),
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

function absentValue({ type, schema }: Parameter): unknown {
  if (schema.default !== undefined) return normalize(type, schema.default);
  if (type === "count") return 0;
  return type === "boolean" ? false : undefined;
}
