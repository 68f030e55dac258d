/** Cuts a page into its banner, its usage and its other sections. */
import { type Banner, takeBanner } from "./banner.js";
import { markCutWords } from "./cut-words.js";
import { detectFramework, type Framework } from "./framework.js";
import { isBlank, type Line } from "./lines.js";
import { manName, manSections, manTitle } from "./man-page.js";
import { newSection, type Section, toSections } from "./sections.js";
import { withoutOptionMarks } from "./separators.js";
import { type Form, isBareUsage, readForms } from "./usage.js";

interface Sectioned {
  readonly framework: Framework;
  readonly banner: Banner;
  /** What the page calls its command, apart from the usage. */
  readonly name: string | undefined;
  readonly sections: readonly Section[];
}

export interface CutPage extends Sectioned {
  /** The program's name as it is written. */
  readonly written: string | undefined;
  readonly forms: readonly Form[];
  /** What stands beside the forms. */
  readonly remarks: readonly Line[];
}

export function cutPage(lines: readonly Line[]): CutPage {
  const page = sectioned(lines);
  const usage = takeUsage(page.sections, page.framework);
  const written =
    usage.forms[0]?.program ?? page.banner.name ?? prefixOfCommands(usage.sections, page.framework);
  return { ...page, ...usage, written };
}

function sectioned(lines: readonly Line[]): Sectioned {
  const title = manTitle(lines);
  if (title !== undefined) {
    const sections = manSections(lines);
    return { framework: "man", banner: { name: manName(sections) }, name: title, sections };
  }
  const framework = detectFramework(lines);
  const { banner, rest } = takeBanner(
    framework === "yargs" ? markCutWords(lines) : withoutOptionMarks(lines),
  );
  const sections = toSections(rest, framework);
  if (framework !== "cobra") return { framework, banner, name: undefined, sections };
  // What cobra prints above its usage is the author's own text, whatever tables it holds.
  const usage = sections.findLastIndex(({ heading }) => heading?.text === "Usage:");
  const isCobras = sections.slice(usage).some(({ title }) => /Flags$/.test(title));
  return {
    framework,
    banner,
    name: lines.map(({ text }) => /--help +help for (\S+)$/.exec(text)?.[1]).find(Boolean),
    sections: sections.map((section, index) =>
      isCobras && index < usage && section.kind !== "examples" ? { ...section, kind: "text" } : section,
    ),
  };
}

/** Takes the forms out of the first section that has them. */
function takeUsage(
  sections: readonly Section[],
  framework: Framework,
): { forms: Form[]; sections: readonly Section[]; remarks: Line[] } {
  const headed = sections.findIndex(({ kind }) => kind === "usage");
  const index =
    headed < 0 ? sections.slice(0, 2).findIndex((section) => isBareUsage(section, framework)) : headed;
  const section = sections[index];
  if (section === undefined) return { forms: [], sections, remarks: [] };
  // Go's flag package has the name in the heading, and options right below it.
  const program = /^usage of (\S+)$/i.exec(section.title)?.[1];
  const { forms, rest, remarks } = readForms(section.lines);
  return {
    forms: program && section.heading ? [{ line: section.heading, program, words: [] }] : forms,
    sections: sections.with(index, newSection(undefined, "", rest)),
    remarks,
  };
}

/** yargs may print no usage, but starts each subcommand's row with the program's name. */
function prefixOfCommands(sections: readonly Section[], framework: Framework): string | undefined {
  const row = sections.find(({ kind }) => kind === "commands")?.lines.find((line) => !isBlank(line));
  return framework === "yargs" ? row?.text.split(" ", 1)[0] : undefined;
}
