/** The outline of a command: all that its docs say, in no format yet. Help, man and markdown each render it. */
import type { Arg, Command, Model, Option, Parameter } from "../model/model.js";
import type { CliSchema, Example } from "../schema/types.js";
import { oneLine } from "../text/printable.js";
import {
  type Block,
  entryList,
  groupBy,
  joined,
  literal,
  type Phrase,
  paragraph,
  type Section,
  text,
} from "./blocks.js";
import { commandEntry, parameterEntry, splitLead } from "./entries.js";
import { aliasFact, deprecation, labelled } from "./facts.js";
import { codeBlock, linesOf, parseMarkup, parsePhrase } from "./markup.js";
import { synopsis } from "./synopsis.js";
import { isShown } from "./terms.js";

/** `brief` is for `-h`. `nested` is for a subcommand on the program's page, which says the shared things once. */
export type Detail = "brief" | "full" | "nested";

export interface Outline {
  readonly command: Command;
  readonly summary: Phrase;
  readonly synopsis: Block;
  /** It opens with the deprecation and aliases, if there are any. */
  readonly description: readonly Block[];
  /** None is empty, and no heading comes twice. */
  readonly sections: readonly Section[];
  readonly epilog: readonly Block[];
}

const GLOBAL_OPTIONS = "Global options";

export function outlineOf(model: Model, command: Command, detail: Detail): Outline {
  const { schema } = command;
  const [summary, description] = splitLead(schema.summary, schema.description);
  const sections = [
    ...interfaceSections(model, command, detail),
    ...(detail === "brief" ? [] : proseSections(command, detail)),
    ...(detail === "brief" || command.parent ? [] : projectSections(model.schema)),
  ];
  return {
    command,
    summary,
    synopsis: { kind: "synopsis", usages: synopsis(command) },
    description: [
      ...paragraph(deprecation("Deprecated", schema.deprecated)),
      ...paragraph(aliasFact(["Alias", "Aliases"], command)),
      ...(detail === "brief" ? [] : description),
      ...paragraph(labelled(GLOBAL_OPTIONS, detail === "nested" ? inheritedNames(command) : [])),
    ],
    sections: merged(sections),
    epilog: parseMarkup(schema.epilog),
  };
}

/** Drops the empty sections, and joins those with the same heading: an author's "Examples" adds to ours. */
export function merged(sections: readonly Section[]): Section[] {
  const filled = sections.filter(({ blocks }) => blocks.length > 0);
  const groups = groupBy(filled, ({ under, heading }) => `${under}\n${heading.toLowerCase()}`);
  return [...groups.values()].map((group) => ({
    ...group[0],
    blocks: group.flatMap(({ blocks }) => blocks),
  }));
}

export function shownCommands(model: Model, command: Command): Command[] {
  const builtins = command === model.root ? (model.exactBuiltins?.commands ?? []) : [];
  return [...command.commands, ...builtins].filter(isShown);
}

/** A command that needs a subcommand never gets to its operands. */
export function shownArgs({ args, schema }: Command): Arg[] {
  return schema.requireCommand ? [] : args.filter(isShown);
}

function inheritedNames({ inherited }: Command): Phrase {
  return inherited.filter(isShown).map(({ label }) => literal(label));
}

function interfaceSections(model: Model, command: Command, detail: Detail): Section[] {
  const list = (parameters: readonly Parameter[]): Block[] =>
    entryList(
      "glossary",
      parameters.filter(isShown).map((parameter) => parameterEntry(parameter, detail === "brief")),
    );
  const standsAlone = detail !== "nested";
  return [
    { heading: "Arguments", blocks: operandList(command, detail) },
    ...grouped("Commands", shownCommands(model, command), (group) =>
      entryList("table", group.map(commandEntry)),
    ),
    ...grouped("Options", [...command.options, ...(standsAlone ? command.builtinOptions : [])], list),
    { heading: GLOBAL_OPTIONS, blocks: standsAlone ? list(command.inherited) : [] },
  ];
}

/** A list of bare names would only repeat the generated synopsis. */
function operandList(command: Command, detail: Detail): Block[] {
  const entries = shownArgs(command).map((arg) => parameterEntry(arg, detail === "brief"));
  const saysMore = entries.some(({ lead, blocks }) => lead.length + blocks.length > 0);
  return entryList("glossary", saysMore || command.schema.usage !== undefined ? entries : []);
}

/** Those with no group come first, then each group in the order of its first member. */
function grouped<Member extends Command | Option>(
  heading: string,
  members: readonly Member[],
  list: (group: readonly Member[]) => Block[],
): Section[] {
  return [...groupBy(members, ({ schema }) => oneLine(schema.group ?? "") || heading)]
    .sort(([a], [b]) => Number(b === heading) - Number(a === heading))
    .map(([name, group]) => ({
      heading: name,
      under: name === heading ? undefined : heading,
      blocks: list(group),
    }));
}

function proseSections(command: Command, detail: Detail): Section[] {
  const { examples = [], sections = {}, seeAlso = [] } = command.schema;
  const inheritsCodes = detail !== "nested" && command.builtin === undefined;
  return [
    { heading: "Examples", blocks: examples.flatMap(example) },
    { heading: "Exit status", blocks: exitCodes(inheritsCodes ? command.lineage : [command]) },
    ...Object.entries(sections).map(([heading, body]) => ({
      heading: oneLine(heading) || "Notes",
      blocks: parseMarkup(body),
    })),
    { heading: "See also", blocks: paragraph(joined(seeAlso.map(reference), ", ")) },
  ];
}

function projectSections({ authors = [], bugs, homepage }: CliSchema): Section[] {
  return [
    { heading: "Authors", blocks: paragraph(joined(authors.map(parsePhrase), ", ")) },
    { heading: "Reporting bugs", blocks: parseMarkup(bugs) },
    { heading: "See also", blocks: paragraph(labelled("Home page", [parsePhrase(homepage)])) },
  ];
}

function example({ run, help }: Example): Block[] {
  return [...paragraph(parsePhrase(help)), ...codeBlock(linesOf(run), "sh")];
}

/** The codes of the commands above hold too, unless a nearer one gives them another meaning. */
function exitCodes(commands: readonly Command[]): Block[] {
  const codes = Object.fromEntries(commands.flatMap(({ schema }) => Object.entries(schema.exitCodes ?? {})));
  return entryList(
    "table",
    Object.entries(codes).map(([code, meaning]) => ({
      term: [literal(oneLine(code) || '""')],
      lead: parsePhrase(meaning),
      blocks: [],
    })),
  );
}

/** `git(1)` is set as the name of a man page. */
function reference(source: string): Phrase {
  const [, page, section] = /^([\w.:+-]+)(\(\d\w*\))$/.exec(source) ?? [];
  return page && section ? [literal(page), text(section)] : parsePhrase(source);
}
