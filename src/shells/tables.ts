/**
 * Compiles a Model to tables, in no shell's syntax yet. A table is a function of one key that sets a walker's
 * variables, so a Tab reads only the tables of the commands on its line. Each command has up to three:
 *
 * - its main table: `enter`, `commands`, `options`, `declarations`, and each parameter's id for its values;
 * - its names: each spelling and subcommand, as typed;
 * - its globals: the spellings and rows that its subcommands inherit.
 */
import { commandNames, type Names, optionNames, useLimit } from "../complete/names.js";
import { argsAt, completableArgs, lastDistinctPosition, sourceOf } from "../complete/sources.js";
import type { Command, Model, Option, Parameter } from "../model/model.js";
import { conflictsOf } from "../model/rules.js";
import { endsCluster } from "../parse/words.js";
import { spellingsOf } from "../schema/spellings.js";
import { parameterId, parametersOf } from "./ids.js";
import { declarationsOf } from "./provider.js";

export type Statement =
  | { readonly kind: "set"; readonly variable: string; readonly value: string }
  | { readonly kind: "list" | "append"; readonly variable: string; readonly values: readonly string[] }
  | { readonly kind: "call"; readonly table: number; readonly key: string };

export interface Case {
  readonly keys: readonly string[];
  readonly statements: readonly Statement[];
}

export interface Table {
  readonly cases: readonly Case[];
  /** The table for any other key that starts with a dash. */
  readonly fallback?: number | undefined;
}

export interface Tables {
  /** A table's number is its index. */
  readonly tables: readonly Table[];
  readonly root: number;
}

const set = (variable: string, value: string | number): Statement => ({
  kind: "set",
  variable,
  value: String(value),
});
const list = (variable: string, values: readonly string[]): Statement => ({ kind: "list", variable, values });
const append = (variable: string, values: readonly string[]): Statement[] =>
  values.length === 0 ? [] : [{ kind: "append", variable, values }];
const when = (key: string, statements: readonly Statement[]): Case[] =>
  statements.length === 0 ? [] : [{ keys: [key], statements }];

/** `ask` is the command that runs completion functions, where that is not the program as typed. */
export function compileTables(model: Model, ask?: readonly string[]): Tables {
  const tables: Table[] = [];
  const numbers = new Map<string, number>();

  /** Equal tables, as most of those below `help` are, share a number. */
  function add(table: Table): number {
    const text = JSON.stringify(table);
    const number = numbers.get(text) ?? tables.push(table) - 1;
    numbers.set(text, number);
    return number;
  }

  function compile(command: Command, above: number | undefined, onEntry: Statement[] = []): number {
    const { options, builtinOptions, commands } = command;
    const inherited = command.builtin ? undefined : above;
    const inheritedRows: Statement[] =
      inherited === undefined ? [] : [{ kind: "call", table: inherited, key: "rows" }];
    const shared = commands.length === 0 ? [] : options.filter(({ schema }) => schema.global);
    const globals =
      shared.length === 0
        ? inherited
        : add({
            cases: [
              ...when("rows", [...inheritedRows, ...optionRows(shared)]),
              ...shared.flatMap(spellingCases),
            ],
            fallback: inherited,
          });
    const own = [...options.filter((option) => !shared.includes(option)), ...builtinOptions];
    const subcommands = commands.map((child) => ({
      keys: [child.name, ...(child.schema.aliases ?? [])],
      statements: [list("hit", [String(compile(child, globals))])],
    }));
    const names = add({ cases: [...own.flatMap(spellingCases), ...subcommands], fallback: globals });
    const conflicts = command.lineage.flatMap(conflictsOf).map((pair) => pair.map(parameterId).join(" "));
    return add({
      cases: [
        ...when("enter", [set("names", names), ...onEntry, ...operandStatements(command)]),
        ...when("commands", commandRows(commands)),
        ...when("options", [
          ...optionRows(options),
          ...inheritedRows,
          ...optionRows(builtinOptions),
          ...append("conflicts", conflicts),
        ]),
        ...parametersOf(command).flatMap((parameter) =>
          when(parameterId(parameter), valueStatements(parameter)),
        ),
        ...when(
          "declarations",
          append("declarations", leadsToCommandProvider(command) ? declarationsOf(command) : []),
        ),
      ],
    });
  }

  const settings = [
    ...(model.grammar.readsInPasses ? [set("greedy", 1)] : []),
    ...(ask ? [list("ask", ask)] : []),
  ];
  const root = compile(model.root, undefined, settings);
  return { tables, root };
}

/** `hit` is ID, the uses after which it drops out (0 for never), the words it needs and can take, KIND and PASS. */
function spellingCases(option: Option): Case[] {
  const { negation, minValues, maxValues, pass, schema } = option;
  const limit = useLimit(option);
  const hit = (least: number, most: number, kind: string): Statement[] => [
    list(
      "hit",
      [
        parameterId(option),
        limit === Infinity ? 0 : limit,
        least,
        most === Infinity ? -1 : most,
        kind,
        pass,
      ].map(String),
    ),
  ];
  const keys = spellingsOf(option).filter((spelling) => spelling !== negation);
  return [
    {
      keys,
      statements: schema.attached ? hit(0, 0, kindOf(option)) : hit(minValues, maxValues, kindOf(option)),
    },
    ...(negation === undefined ? [] : when(negation, hit(0, 0, "negation"))),
  ];
}

/** `value` and `boolean` end a cluster; `flag` is a boolean that may stand alone; `bare` never has a value. */
function kindOf(option: Option): string {
  if (option.type === "boolean") return endsCluster(option) ? "boolean" : "flag";
  return endsCluster(option) ? "value" : "bare";
}

function operandStatements(command: Command): Statement[] {
  const args = completableArgs(command);
  const positions = Array.from({ length: lastDistinctPosition(args) + 1 }, (_, position) =>
    argsAt(args, position).map(parameterId).join(" "),
  );
  return [
    ...(command.schema.optionsFirst ? [set("options_first", 1)] : []),
    ...(args.length > 0 ? [list("operands", positions)] : []),
  ];
}

function commandRows(commands: readonly Command[]): Statement[] {
  return nameRows(
    commands.flatMap((command) => (command.schema.hidden ? [] : [["", commandNames(command)] as const])),
  );
}

function optionRows(options: readonly Option[]): Statement[] {
  const shown = options.filter((option) => !option.schema.hidden && useLimit(option) > 0);
  return nameRows(shown.map((option) => [`${parameterId(option)} `, optionNames(option)]));
}

function nameRows(entries: readonly (readonly [id: string, names: Names])[]): Statement[] {
  const rows = entries.flatMap(([id, { main, help }]) => main.map((name) => `${id}${name}\t${help}`));
  const others = entries.flatMap(([id, { main, other, help }]) =>
    other.flatMap((name) => [` ${main.join(" ")}`, `${id}${name}\t${help}`]),
  );
  return [...append("rows", rows), ...append("others", others)];
}

function valueStatements(parameter: Parameter): Statement[] {
  const { delimiter } = parameter.schema;
  const collects = parameter.kind === "option" && parameter.repeat === "collect";
  const splitting =
    delimiter === undefined ? [] : [set("splits_at", delimiter), ...(collects ? [set("collects", 1)] : [])];
  return [...splitting, ...sourceStatements(parameter)];
}

function sourceStatements(parameter: Parameter): Statement[] {
  const source = sourceOf(parameter);
  switch (source.kind) {
    case "words":
      return append(
        "rows",
        source.words.map(({ value, help }) => `${value}\t${help}`),
      );
    case "files": {
      // Every name ends in "", and no file's name in "/".
      const endings = source.files.extensions?.map((extension) => `.${extension}`) ?? [""];
      return [list("files", endings.length > 0 ? endings : ["/"])];
    }
    case "command":
      return [list("provider", ["command", source.command])];
    case "function":
      return [list("provider", ["program"])];
  }
}

/** Whether a `{command}` can run on a line through this command, and so may want its values. */
function leadsToCommandProvider(command: Command): boolean {
  const { options, inherited, args, commands } = command;
  return (
    [...options, ...inherited, ...args].some(
      ({ schema: { complete } }) => complete !== undefined && "command" in complete,
    ) || commands.some(leadsToCommandProvider)
  );
}
