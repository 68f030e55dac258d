/** Decides which tables list subcommands, where their headings do not say so. */
import type { Framework } from "./framework.js";
import { firstCell, isBlank } from "./lines.js";
import type { Section } from "./sections.js";

const NAME_AND_HELP = /^[a-z][a-z\d:-]*(?:, [a-z-]+)*(?: {2}| +- )/;
/** git says once that commands follow, and its headings say only what each group is for. */
const ANNOUNCEMENT = /\bcommands\b.*:$/i;
const THE_REST = /^(?:additional|other|more) /i;
/** Headings of tables that look the same, but name something else. */
const OTHER_THINGS =
  /\b(?:formats?|variables?|environment|values?|types?|modes?|levels?|codes?|keys?|fields?|columns?|settings|backends?|shells?)\b/i;

/** A heading that names commands is sure, and so is one below a sentence that does. Any other is a guess. */
export function withCommandSections(
  sections: readonly Section[],
  framework: Framework,
  usageHasCommands: boolean,
): readonly Section[] {
  // A manual's COMMANDS may be keys to press, and it has too many other tables to guess among.
  if (framework === "man" && !usageHasCommands)
    return sections.map((section) => (section.kind === "commands" ? { ...section, kind: "other" } : section));
  if (framework === "man" || !usageHasCommands) return sections;
  const headed = sections.filter(({ kind, lines }) => kind === "commands" && !lines.every(isBlank));
  const rest = headed.find(({ title }) => THE_REST.test(title));
  let announced = false;
  return sections.map((section) => {
    const { kind, title, heading, lines } = section;
    const isTable = kind === "other" && title !== "" && lines.some(({ text }) => NAME_AND_HELP.test(text));
    if (!isTable || OTHER_THINGS.test(title)) {
      const last = lines.findLast((line) => !isBlank(line)) ?? heading;
      announced = ANNOUNCEMENT.test(firstCell(last?.text ?? ""));
      return section;
    }
    if (announced) return { ...section, kind: "commands" };
    const isGroup = headed.length === 0 || (heading?.number ?? 0) < (rest?.heading?.number ?? 0);
    return isGroup ? { ...section, kind: "commands", guessed: true } : section;
  });
}
