/** Reads one page of help as a command. */
import type { CommandSchema } from "../../schema/types.js";
import { takeBanner } from "./banner.js";
import { wordsOf } from "./brackets.js";
import { gatherClues } from "./clues.js";
import { markCutWords } from "./cut-words.js";
import { detectLayout, type Layout } from "./layout.js";
import { firstCell, isBlank, isOverlong, type Line, toLines } from "./lines.js";
import { readHelp } from "./notes.js";
import { commonSlots, operandName, readOperands, withPluralRepeated } from "./operands.js";
import type { Slot } from "./placeholder.js";
import { linesOf, standsForCommands } from "./rows.js";
import { newSection, type Section, toSections } from "./sections.js";
import { withoutSeparators } from "./separators.js";
import { Tables } from "./tables.js";
import { readText } from "./text.js";
import {
  commandPath,
  type Form,
  isBareUsage,
  optionTermsIn,
  programName,
  readForms,
  readWords,
  withoutAlias,
} from "./usage.js";

export interface Page {
  readonly program: string | undefined;
  readonly version: string | undefined;
  readonly authors: readonly string[] | undefined;
  /** The subcommands that lead to the one that the page is about. */
  readonly path: readonly string[];
  readonly command: CommandSchema;
  /** It has no options, operands or subcommands, nor a usage line that speaks of any. */
  readonly empty: boolean;
  readonly unplaced: readonly Line[];
}

/** `asked` is the subcommand whose help this is, if that is known. */
export function readPage(text: string, asked?: string): Page {
  const all = toLines(text);
  const short = all.filter((line) => !isOverlong(line));
  const layout = detectLayout(short);
  const lines = layout === "yargs" ? markCutWords(short) : withoutSeparators(short);
  const { banner, rest } = takeBanner(lines);
  const { sections, remarks, ...found } = takeUsage(toSections(rest, layout), layout);
  const isCommand = (name: string): boolean => layout === "commander" || name === asked;
  const forms = found.forms.map((form) => withoutAlias(form, isCommand));
  const written = forms[0]?.program ?? banner.name ?? prefixOfCommands(sections, layout);
  const path = commandPath(forms, operandsListed(sections));
  const words = forms.flatMap((form) => form.words.slice(path.length));

  const clues = gatherClues([written ?? [], path].flat().join(" "), words);
  const hasOptionsHeading = sections.some(({ kind }) => kind === "options");
  const tables = new Tables(layout, clues, hasOptionsHeading);
  for (const section of sections) tables.add(section);
  const { options, commands, own } = tables;
  if (options.size === 0) for (const term of forms.flatMap(optionTermsIn)) options.add(term);
  const ownForm = own && { program: written ?? "", words: [...path, ...wordsOf(own.term)] };
  const { slots, ...usage } = readUsage(ownForm ? [ownForm] : forms, path, tables);
  // A framework marks each operand that repeats, and most give it a row too.
  const isLoose = tables.operands.length === 0 && layout !== "commander" && layout !== "yargs";
  const { args, unused } = readOperands(isLoose ? withPluralRepeated(slots) : slots, tables.operands, (key) =>
    options.has(key),
  );
  const program = programName(written ?? "");
  const { summary, ...settings } = readText(tables.text, program ?? "", tables.firstRow);
  const ownSummary = readHelp(own?.body ?? [], ["isDefault"]).help;
  const displaced = own && summary && ownSummary && summary !== ownSummary ? own.body : [];
  const unplaced = [
    all.filter(isOverlong),
    remarks,
    displaced,
    tables.unplaced,
    unused.flatMap(linesOf),
  ].flat();
  return {
    program,
    version: banner.version,
    authors: banner.authors,
    path,
    command: {
      summary: summary ?? ownSummary,
      ...settings,
      ...usage,
      // With no word on its operands, Tab should not hold back files from it.
      unknown: forms.length + commands.size + args.length === 0 && !own ? "keep" : undefined,
      options: options.toSchemas(),
      args,
      commands: commands.toSchemas(),
    },
    empty: options.size + commands.size + args.length === 0 && !words.some((word) => word.startsWith("[")),
    unplaced: unplaced.filter((line) => !isBlank(line)).sort((one, other) => one.number - other.number),
  };
}

/** Takes the forms out of the first section that has them. */
function takeUsage(
  sections: readonly Section[],
  layout: Layout,
): { forms: Form[]; sections: readonly Section[]; remarks: Line[] } {
  const headed = sections.findIndex(({ kind }) => kind === "usage");
  const index =
    headed < 0 ? sections.slice(0, 2).findIndex((section) => isBareUsage(section, layout)) : headed;
  const section = sections[index];
  if (section === undefined) return { forms: [], sections, remarks: [] };
  // Go's flag package has the name in the heading, and options right below it.
  const program = /^usage of (\S+)$/i.exec(section.title)?.[1];
  const { forms, rest, remarks } = readForms(section.lines);
  return {
    forms: program ? [{ program, words: [] }] : forms,
    sections: sections.with(index, newSection(undefined, "", rest)),
    remarks,
  };
}

/** yargs may print no usage, but starts each subcommand's row with the program's name. */
function prefixOfCommands(sections: readonly Section[], layout: Layout): string | undefined {
  const row = sections.find(({ kind }) => kind === "commands")?.lines.find((line) => !isBlank(line));
  return layout === "yargs" ? row?.text.split(" ", 1)[0] : undefined;
}

function operandsListed(sections: readonly Section[]): (word: string) => boolean {
  const lines = sections.flatMap(({ kind, lines }) => (kind === "operands" ? lines : []));
  const names = new Set(lines.map(({ text }) => operandName(firstCell(text))));
  return (word) => names.has(operandName(word));
}

/** What the forms say once the options and subcommands are known. */
function readUsage(
  forms: readonly Form[],
  path: readonly string[],
  { options, commands }: Tables,
): Pick<CommandSchema, "usage" | "requireCommand"> & { slots: readonly Slot[] } {
  const readings = forms.map((form) => {
    const { slots, demanded } = readWords(form.words.slice(path.length), options);
    const at = slots.findIndex(
      ({ name }) => commands.size > 0 && (standsForCommands(name) || commands.has(name)),
    );
    if (forms.length === 1) for (const spelling of demanded) options.require(spelling);
    return { slots: at < 0 ? slots : slots.slice(0, at), needsCommand: slots[at]?.optional === false };
  });
  const own = readings.filter(({ needsCommand }) => !needsCommand).map(({ slots }) => slots);
  const differ = own.filter((slots) => slots.length > 0).length > 1;
  return {
    usage: differ ? forms.map(({ program, words }) => [programName(program), ...words].join(" ")) : undefined,
    requireCommand: (readings.length > 0 && own.length === 0) || undefined,
    slots: commonSlots(own),
  };
}
