/** Tells the bare words of a usage line that name subcommands from those that name operands. */
import { isCommandName } from "./commands.js";
import type { CutPage } from "./cut-page.js";
import { firstCell } from "./lines.js";
import { operandName } from "./operands.js";
import { typeNamed } from "./placeholder.js";
import { standsForCommands } from "./rows.js";
import { ANY_OPTIONS, type Form, programName } from "./usage.js";

export interface CommandPath {
  /** The subcommands that lead to the one that the page is about. */
  readonly path: readonly string[];
  /** The forms, each with only its words after the path. */
  readonly tails: readonly Form[];
  readonly guess: string | undefined;
}

/** How many words of each form the path takes up. */
interface PathEnd {
  readonly length: number;
  readonly guess?: string | undefined;
}

/** No real command lies deeper. */
const LONGEST_PATH = 8;

/** `asked` is the program whose help this is, or the path to the subcommand, if that is known. */
export function findPath(page: CutPage, asked: readonly string[]): CommandPath {
  const isCommand = (name: string): boolean => page.framework === "commander" || asked.includes(name);
  const forms = page.forms.map((form) => withoutAlias(form, isCommand));
  const [first] = forms;
  const known = [asked.join("-"), page.name]
    .map((name) => name && first && endOfName(first, name))
    .find(Boolean);
  const { length, guess } = known || likelyEnd({ ...page, forms });
  const tails = forms.map((form) => ({ ...form, words: form.words.slice(length) }));
  return { path: first?.words.slice(0, length).filter(isCommandName) ?? [], tails, guess };
}

/** commander writes a subcommand as `add|a`, which elsewhere is a choice between two words. */
function withoutAlias(form: Form, isCommand: (name: string) => boolean): Form {
  const words = form.words.map((word) => {
    const name = /^([\w:-]+)\|[\w:-]+$/.exec(word)?.[1];
    return name !== undefined && isCommand(name) ? name : word;
  });
  return { ...form, words };
}

/** The path is sure if the form spells a name that the command is known by: `add`, or `git-remote-add`. */
function endOfName({ program, words }: Form, name: string): PathEnd | undefined {
  for (let length = 0; length <= LONGEST_PATH; length++) {
    const spelt = ["", programName(program), ...words.slice(0, length).filter(isCommandName)].join("-");
    if (spelt.toLowerCase().endsWith(`-${name.toLowerCase()}`)) return { length };
  }
  return undefined;
}

/** The bare words that every form starts with, if anything after them shows that operands look otherwise. */
function likelyEnd({ forms, framework, sections }: CutPage): PathEnd {
  const rows = sections.flatMap(({ kind, lines }) => (kind === "operands" ? lines : []));
  const listed = new Set(rows.map(({ text }) => operandName(firstCell(text))));
  const words = forms[0]?.words.slice(0, LONGEST_PATH) ?? [];
  const end = words.findIndex((word, index) => {
    // `db:seed` is a subcommand, but `copy host:path` ends in an operand.
    const isOperand = listed.has(operandName(word)) || (index > 0 && (word.includes(":") || typeNamed(word)));
    return !isKeyword(word) || isOperand || forms.some((form) => form.words[index] !== word);
  });
  const length = end < 0 ? words.length : end;
  const isMarked = framework === "yargs" || framework === "commander" || forms.some(marksOperands);
  if (length === 0 || isMarked) return { length };
  const quoted = `'${words.slice(0, length).join(" ")}'`;
  const next = words[length] ?? "...";
  // Taken for operands, they leave Tab the options whichever they are.
  if (framework !== "cobra" && next.includes("..."))
    return { length: 0, guess: `${quoted} is read as operands` };
  return { length, guess: length > 1 ? `${quoted} is read as subcommands` : undefined };
}

/** The forms that each stand for a subcommand, as `tool add <file>` does beside `tool list`. */
export function formsOfSubcommands(forms: readonly Form[]): Form[] {
  const isMarked = forms.length > 1 && forms.some(marksOperands);
  return isMarked ? forms.filter(({ words: [word = ""] }) => isKeyword(word) && !typeNamed(word)) : [];
}

function isKeyword(word: string): boolean {
  return /^[a-z][\w:-]*$/.test(word) && !standsForCommands(word) && !ANY_OPTIONS.test(word);
}

function marksOperands({ words }: Form): boolean {
  return words.some((word) => /^\[*(?:<|[A-Z]{2})/.test(word));
}
