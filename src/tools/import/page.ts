/** Reads one page of help as a command. */
import type { CommandSchema } from "../../schema/types.js";
import { wordsOf } from "./brackets.js";
import { gatherClues } from "./clues.js";
import { findPath, formsOfSubcommands } from "./command-path.js";
import { withCommandSections } from "./command-sections.js";
import { cutPage } from "./cut-page.js";
import { type Diagnostic, unplaced } from "./diagnostics.js";
import type { Framework } from "./framework.js";
import { isOverlong, toLines } from "./lines.js";
import { Listings } from "./listings.js";
import { readHelp } from "./notes.js";
import { commonPlaceholders, readOperands, withPluralRepeated } from "./operands.js";
import { OptionList } from "./options.js";
import type { Placeholder } from "./placeholder.js";
import { linesOf, standsForCommands } from "./rows.js";
import { takeSynopsis } from "./synopsis.js";
import { readText } from "./text.js";
import { programName, readWords } from "./usage.js";

export interface Page {
  readonly text: string;
  readonly framework: Framework;
  readonly program: string | undefined;
  readonly version: string | undefined;
  readonly authors: readonly string[] | undefined;
  /** The subcommands that lead to the one that the page is about. */
  readonly path: readonly string[];
  readonly command: CommandSchema;
  /** The command's subcommands that may be something else. */
  readonly guessedCommands: ReadonlySet<string>;
  /** It has no options, operands or subcommands, nor a usage line that speaks of any. */
  readonly empty: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

/** `asked` is the program whose help this is, or the path to the subcommand, if that is known. */
export function readPage(text: string, asked: readonly string[] = []): Page {
  const all = toLines(text);
  const cut = cutPage(all.filter((line) => !isOverlong(line)));
  const { framework, banner, written, forms } = cut;
  const { path, tails, guess } = findPath(cut, asked);
  const words = tails.flatMap((form) => form.words);
  const below = formsOfSubcommands(tails);

  const clues = gatherClues([written ?? [], path].flat().join(" "), words);
  const { shown, sections } = takeSynopsis(
    tails.flatMap((form) => (below.includes(form) ? [] : form.words)),
    cut.sections,
  );
  const hasOptionsHeading = sections.some(({ kind }) => kind === "options");
  const listings = new Listings(new OptionList(framework, shown), framework, clues, hasOptionsHeading);
  for (const section of withCommandSections(sections, framework, clues.expectsCommands || below.length > 0))
    listings.add(section);
  const { options, commands, operands, own } = listings;
  options.addShown();
  // The options on a page that speaks for its subcommands too are theirs as well.
  const global = (below.length > 0 && commands.size === 0) || undefined;
  commands.addForms(below, framework);
  const { placeholders, differ, requireCommand } = readUsage(
    own ? [wordsOf(own.term)] : tails.map((form) => form.words),
    listings,
  );
  // A framework marks each operand that repeats, and most give it a row too.
  const isLoose = operands.length === 0 && !["commander", "yargs", "argparse", "click"].includes(framework);
  const { args, unused } = readOperands(
    isLoose ? withPluralRepeated(placeholders) : placeholders,
    operands,
    (key) => options.has(key),
  );
  const program = programName(written ?? "");
  const { summary, ...settings } = readText(listings.text, program ?? "", listings.firstRow);
  const ownSummary = readHelp(own?.body ?? [], ["isDefault"]).help;
  const displaced = own && summary && ownSummary && summary !== ownSummary ? own.body : [];
  const diagnostics = [
    unplaced([...all.filter(isOverlong), ...cut.remarks, ...displaced, ...unused.flatMap(linesOf)]),
    guess && forms[0] ? [{ line: forms[0].line, guess }] : [],
    listings.diagnostics,
    options.guesses,
  ].flat();
  return {
    text,
    framework,
    program,
    version: banner.version,
    authors: banner.authors,
    path,
    command: {
      summary: summary ?? ownSummary,
      ...settings,
      usage: differ ? forms.map((form) => [programName(form.program), ...form.words].join(" ")) : undefined,
      requireCommand,
      // With no word on its operands, Tab should not hold back files from it.
      unknown: forms.length + commands.size + args.length === 0 && !own ? "keep" : undefined,
      options: options.toSchemas(global),
      args,
      commands: commands.toSchemas(),
    },
    guessedCommands: commands.guessed,
    empty: options.size + commands.size + args.length === 0 && !words.some((word) => word.startsWith("[")),
    diagnostics: diagnostics.sort((one, other) => one.line.number - other.line.number),
  };
}

/** What the forms say once the options and subcommands are known. Each is its words after the path. */
function readUsage(
  forms: readonly (readonly string[])[],
  { options, commands }: Listings,
): { placeholders: readonly Placeholder[]; differ: boolean; requireCommand: true | undefined } {
  const readings = forms.map((words) => {
    const { placeholders, demanded } = readWords(words, options);
    const at = placeholders.findIndex(
      ({ name }) => commands.size > 0 && (standsForCommands(name) || commands.has(name)),
    );
    if (forms.length === 1) for (const spelling of demanded) options.require(spelling);
    return {
      own: at < 0 ? placeholders : placeholders.slice(0, at),
      needsCommand: placeholders[at]?.optional === false,
    };
  });
  const own = readings.filter(({ needsCommand }) => !needsCommand).map((reading) => reading.own);
  return {
    placeholders: commonPlaceholders(own),
    differ: own.filter((placeholders) => placeholders.length > 0).length > 1,
    requireCommand: (readings.length > 0 && own.length === 0) || undefined,
  };
}
