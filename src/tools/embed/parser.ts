/** Puts an embedded parser together: Tab's scanner and tables, then the code that judges what the scanner read. */
import type { Command, Model } from "../../model/model.js";
import { commandsFrom } from "../../model/traversal.js";
import { VALUE_TYPES } from "../../schema/value-types.js";
import { quotePosix } from "../../shells/quote.js";
import { scanner } from "../../shells/sh/grammar.js";
import { sh } from "../../shells/sh/syntax.js";
import { append, type Case, type Statement, set } from "../../shells/statements.js";
import { compileTables, type Table } from "../../shells/tables.js";
import { fill } from "../../shells/template.js";
import { dispatchCode } from "../script/dispatch.js";
import { SCRIPT_SYNTAX } from "../script/syntax.js";
import { commandFacts, parameterFacts } from "./facts.js";
import { Numbers } from "./numbers.js";
import builtins from "./sh/builtins.sh?raw";
import convert from "./sh/convert.sh?raw";
import bash from "./sh/entry.bash?raw";
import zsh from "./sh/entry.zsh?raw";
import line from "./sh/line.sh?raw";
import remarks from "./sh/remarks.sh?raw";
import rules from "./sh/rules.sh?raw";
import run from "./sh/run.sh?raw";
import strays from "./sh/strays.sh?raw";
import suggest from "./sh/suggest.sh?raw";
import values from "./sh/values.sh?raw";
import { textsOf } from "./texts.js";
import { LOCAL_PREFIX, localsOf, reachedFrom, withFeatures, withPrefixedLocals } from "./trim.js";
import { absentFunction, variableFunction } from "./variables.js";

const ENTRIES = { bash, zsh };

export type EmbedShell = keyof typeof ENTRIES;

/** What the scanner's tables keep. Plugins go too, as `argloom parse` runs none. */
const SCANNED =
  /^(?:levels|names|grammar|default_command|keeps_unknown|options_end_after|awaits_dashes|child|yields|hit)$/;

/** These replace parts of the scanner that only Tab, or another parser's grammar, has a use for. */
const SHORT_CUTS = `
_argloom_call() { "_argloom_table_$1" "$2"; }
_argloom_suits_plugin() { false; }
_argloom_is_program() { false; }
`;

/** `||` keeps `set -e` and an ERR trap out of the parser. */
const ENTRY = `argloom_parse() {
  local output='' complaint='' ending=''
  _argloom_isolate "$@" || :
  [[ -z $complaint ]] || printf %s "$complaint" >&2 || :
  [[ -z $output ]] || printf %s "$output" || exit 1
  [[ -z $ending ]] || exit "$ending"
__DISPATCH__}
`;

/** ShellCheck cannot follow tables, nor know which variables the script goes on to read. */
const LINT_NOTE =
  "# shellcheck disable=SC2016,SC2034,SC2043,SC2086,SC2088,SC2178,SC2179,SC2206,SC2209,SC2317,SC2329,SC1003,SC1112\n";

/** A group puts all the code under the note. zsh needs none, and would take four times as long to read one. */
const WRAPPERS: Record<EmbedShell, (code: string) => string> = {
  bash: (code) => `${LINT_NOTE}{\n${code}}\n`,
  zsh: (code) => code,
};

/** Defines `argloom_parse`. `dispatch` starts the names of the subcommands' functions. */
export function embeddedParser(model: Model, shell: EmbedShell, dispatch?: string): string {
  const numbers = new Numbers(model);
  const { tables, roots, spellings } = scannerTables(model, numbers);
  const facts = {
    _argloom_command: tableOf(
      numbers.commands.map((each) => [numbers.of(each), commandFacts(each, numbers, spellings(each))]),
    ),
    _argloom_parameter: tableOf(numbers.parameters.map((each) => [numbers.of(each), parameterFacts(each)])),
    _argloom_text: tableOf(textsOf(model, numbers).map(([key, text]) => [key, set("output", text)])),
    ...Object.fromEntries(tables.map((table, number) => [tableName(number), table])),
  };
  const features = featuresOf(model, numbers, Object.values(facts));
  const parts = [scanner.replaceAll("_argloom_WALKER_", "_argloom_"), SHORT_CUTS, ENTRIES[shell]];
  const source = [...parts, run, line, values, convert, strays, rules, remarks, suggest, builtins].join("\n");
  const locals = localsOf(ENTRY + source);
  const logic = withPrefixedLocals(reachedFrom("_argloom_isolate", withFeatures(source, features)), locals);
  // A fact that none of the remaining code reads is left out.
  const read = new Set(logic.match(/\w+/g));
  const data = Object.entries(facts).map(([name, table]) =>
    sh.table(
      name,
      withLocals(table, (variable) => read.has(variable) || variable.endsWith("_output")),
      tableName,
    ),
  );
  const marks = {
    __ROOT__: String(roots[0]),
    __EXACT_ROOT__: String(roots[1]),
    __VARIABLES__: [...new Set(numbers.parameters.flatMap(({ variables }) => variables))].join(" "),
  };
  const variables = absentFunction(model, numbers) + variableFunction(numbers, features.has("shadowed"));
  const entry = fill(withPrefixedLocals(ENTRY, locals), { __DISPATCH__: dispatcher(model, dispatch) });
  return entry + WRAPPERS[shell](fill(logic, marks) + withoutCommentLines(variables + data.join("")));
}

function tableName(number: number): string {
  return `_argloom_table_${number}`;
}

/** Tab's tables, less all that offers. Entering a command adds its number to `levels`. */
function scannerTables(model: Model, numbers: Numbers) {
  const tables: Table[] = [];
  const onEnter = (command: Command): Statement[] => append("levels", [numbers.of(command)]);
  const roots = [model, model.exactBuiltins && { ...model, root: model.exactBuiltins, grammar: {} }].flatMap(
    (tree) => {
      if (tree === undefined) return [];
      const compiled = compileTables(tree, { onEnter });
      const start = tables.length;
      const scanned = (statement: Statement): Statement[] => {
        if (statement.kind === "call" || !SCANNED.test(statement.variable)) return [];
        const isTable =
          statement.kind === "set" && /^(?:names|child|default_command)$/.test(statement.variable);
        return [isTable ? { ...statement, value: String(start + Number(statement.value)) } : statement];
      };
      for (const { cases, fallback } of compiled.tables)
        tables.push({
          cases: rewritten(cases, scanned),
          fallback: fallback === undefined ? undefined : start + fallback,
        });
      return start + compiled.root;
    },
  );
  const namesTables = new Map<string, string>();
  for (const { statements } of tables.flatMap(({ cases }) => cases)) {
    const [names, levels] = statements;
    if (names?.kind === "set" && levels?.kind === "append")
      namesTables.set(levels.values.join(), names.value);
  }
  return {
    tables,
    roots,
    spellings: (command: Command): string => namesTables.get(numbers.of(command)) ?? "",
  };
}

function rewritten(cases: readonly Case[], rewrite: (statement: Statement) => Statement[]): Case[] {
  return cases
    .map(({ keys, statements }) => ({ keys, statements: statements.flatMap(rewrite) }))
    .filter(({ statements }) => statements.length > 0);
}

/** Keys with equal statements share a case. */
function tableOf(rows: readonly (readonly [key: string, statements: readonly Statement[]])[]): Table {
  const cases = new Map<string, { keys: string[]; statements: readonly Statement[] }>();
  for (const [key, statements] of rows) {
    const text = JSON.stringify(statements);
    cases.set(text, { keys: [...(cases.get(text)?.keys ?? []), key], statements });
  }
  return { cases: [...cases.values()] };
}

function withLocals(table: Table, isRead: (variable: string) => boolean): Table {
  const cases = rewritten(table.cases, (statement) => {
    if (statement.kind === "call") return [statement];
    const variable = LOCAL_PREFIX + statement.variable;
    return isRead(variable) ? [{ ...statement, variable }] : [];
  });
  return { ...table, cases };
}

/** Each variable that a table sets is a feature, and so is each syntax of a value. */
function featuresOf(model: Model, { commands, parameters }: Numbers, tables: readonly Table[]): Set<string> {
  const statements = tables.flatMap(({ cases }) => cases.flatMap(({ statements }) => statements));
  const others = {
    version: model.builtins.version,
    completion: model.builtins.completion,
    exact_builtins: model.exactBuiltins !== undefined,
    subcommands: commands.length > 1,
    command_words: commands.length > 1 || model.schema.plugins || model.schema.requireCommand,
    optional_values: parameters.some(
      ({ kind, minValues, maxValues }) =>
        kind === "option" && (maxValues > minValues || model.grammar.switchTakesTrueOrFalse),
    ),
    several_values: parameters.some(({ minValues }) => minValues > 1),
  };
  return new Set([
    ...statements.flatMap((statement) => (statement.kind === "call" ? [] : statement.variable)),
    ...parameters.map(({ type }) => VALUE_TYPES[type].syntax),
    ...Object.entries(others).flatMap(([feature, isUsed]) => (isUsed ? feature : [])),
  ]);
}

function dispatcher({ root }: Model, prefix: string | undefined): string {
  if (prefix === undefined) return "";
  const arms = commandsFrom(root).flatMap((command) => {
    const call = dispatchCode(command, prefix, SCRIPT_SYNTAX.bash).trimEnd();
    return call === ""
      ? []
      : `  ${quotePosix(command.path.join(" "))})\n${call.replace(/^/gm, "    ")}\n    ;;\n`;
  });
  return `  case $argloom_command in\n${arms.join("")}  esac\n`;
}

/** A line of quoted text must not look like a comment, which could be taken for a marker. */
function withoutCommentLines(code: string): string {
  return code.replace(/\n(?=[ \t]*#)/g, `\n'""'`);
}
