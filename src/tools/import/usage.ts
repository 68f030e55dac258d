/** Finds the usage lines, and reads what each says: the program's name, its operands and its options. */
import { inside, splitOutside, wordsOf } from "./brackets.js";
import type { Layout } from "./layout.js";
import { hasGap, isBlank, type Line } from "./lines.js";
import type { OptionList } from "./options.js";
import { readSlot, readSlots, type Slot, typeNamed } from "./placeholder.js";
import type { Section } from "./sections.js";
import { takesValue } from "./value.js";

/** One way to call the program, unwrapped. */
export interface Form {
  readonly program: string;
  /** The words after the program's name. */
  readonly words: readonly string[];
}

const LAUNCHER = /^(?:\$ |\w+ \| |python[\d.]* -m |(?:python[\d.]*|node|npx) (?=[\w./]))/;
const ANOTHER_FORM = /^(?:or|usage):? +/i;
const REMARK = / {2}(?=\p{L}\p{Ll}+ |# )/u;
const ANY_OPTIONS = /^(?:\w+[ _-])*(?:options?|flags?|opts|switches)(?:\(s\))?$/i;
/** The limit keeps the cost of reading one small. Real ones have a few thousand characters at most. */
const MOST_LINES = 200;
/** No real command lies deeper. */
const LONGEST_PATH = 8;

/** Whether a section starts with a usage line that has no heading, as yargs prints it. */
export function isBareUsage({ heading, lines }: Section, layout: Layout): boolean {
  const text = heading === undefined ? (lines[0]?.text ?? "") : "";
  if (/^[\w./-]+(?: [a-z][\w:-]*)* [[<][^@]*[\]>.]$/.test(text)) return true;
  return layout === "yargs" && /^[a-z][\w.-]*(?: [a-z][\w:-]*){0,2}$/.test(text);
}

/** Reads the forms at the top of a section. `rest` is the lines after them, and `remarks` what stands beside them. */
export function readForms(lines: readonly Line[]): { forms: Form[]; rest: Line[]; remarks: Line[] } {
  const texts: string[] = [];
  const remarks: Line[] = [];
  let end = 0;
  for (const [index, line] of lines.slice(0, MOST_LINES).entries()) {
    if (isBlank(line)) continue;
    const [program] = texts[0]?.split(" ", 1) ?? [];
    const whole = line.text.replace(ANOTHER_FORM, "");
    const [written = ""] = whole.split(REMARK, 1);
    const text = written.startsWith(`${program} `) ? written : written.replace(LAUNCHER, "");
    if (program === undefined ? !text.startsWith("-") : `${text} `.startsWith(`${program} `))
      texts.push(text);
    else if (program !== undefined && index === end && continuesForm(line, lines[0])) {
      texts.push(`${texts.pop()} ${text}`);
    } else break;
    if (written !== whole) remarks.push({ ...line, text: whole.slice(written.length).trim() });
    end = index + 1;
  }
  const forms = texts.map((text) => {
    const [program = "", ...words] = wordsOf(text);
    return { program, words };
  });
  return { forms, rest: lines.slice(end), remarks };
}

function continuesForm({ text, indent }: Line, first: Line | undefined): boolean {
  const deeper = indent > (first?.indent ?? 0);
  return /^[[<{(|]|^\.\.\./.test(text) ? !hasGap(text) || deeper : deeper && !hasGap(text);
}

/** `./bin/tool` and `tool[EXE]` are both `tool`. */
export function programName(written: string): string | undefined {
  const name = written.slice(Math.max(written.lastIndexOf("/"), written.lastIndexOf("\\")) + 1);
  return /^[\p{L}\d_][\p{L}\d_.+-]*/u.exec(name.replace(/\.exe$/i, ""))?.[0];
}

/** commander writes a subcommand as `add|a`, which elsewhere is a choice between two words. */
export function withoutAlias({ program, words }: Form, isCommand: (name: string) => boolean): Form {
  const names = words.map((word) => {
    const name = /^([\w:-]+)\|[\w:-]+$/.exec(word)?.[1];
    return name !== undefined && isCommand(name) ? name : word;
  });
  return { program, words: names };
}

/** The subcommands that every form starts with, on a page about one of them. */
export function commandPath(forms: readonly Form[], isOperand: (word: string) => boolean): string[] {
  const words = forms[0]?.words.slice(0, LONGEST_PATH) ?? [];
  const end = words.findIndex((word, index) => {
    const plain = /^[a-z][\w:-]*$/.test(word) && !/^(?:sub)?command$|^options?$/.test(word);
    const lastNamesFile = index === words.length - 1 && typeNamed(word) !== undefined;
    return !plain || lastNamesFile || isOperand(word) || forms.some((form) => form.words[index] !== word);
  });
  return end < 0 ? words : words.slice(0, end);
}

/** The operands among a form's words, and the options that it shows outside any brackets. */
export function readWords(
  words: readonly string[],
  options: OptionList,
): { slots: Slot[]; demanded: string[] } {
  const operands: string[] = [];
  const demanded: string[] = [];
  for (let index = 0; index < words.length; index++) {
    const word = (words[index] ?? "").replace(/^\[(?:--|\[--\]) /, "[");
    const { name } = readSlot(word);
    if (!/^[[({<]* ?-|^\|$/.test(name) && !ANY_OPTIONS.test(name)) {
      operands.push(word);
      continue;
    }
    const [spelling = word, attached] = word.split("=", 2);
    const option = options.find(spelling);
    if (option && takesValue(option)) {
      demanded.push(spelling);
      if (attached === undefined) index += Number(option.nargs) || 1;
    }
    // `...` and `[X ...]` repeat the option or its value, not the operand before them.
    if (words[index + 1] === "..." || words[index + 1]?.startsWith(`[${words[index]} `)) index++;
  }
  return { slots: readSlots(operands), demanded: words.includes("|") ? [] : demanded };
}

/** The terms of the options in a form's brackets, for a page that lists them nowhere else. */
export function optionTermsIn({ words }: Form): string[] {
  return words.flatMap((word) => {
    const content = inside(word.replace(/\.\.\.$/, ""), "[(") ?? "";
    if (/^-[A-Za-z\d]{2,}$/.test(content)) return [...content.slice(1)].map((letter) => `-${letter}`);
    const alternatives = splitOutside(content, "|");
    const [short = "", long = ""] = alternatives;
    const synonyms = alternatives.length === 2 && /^-\w\b/.test(short) && long.startsWith("--");
    if (!content.startsWith("-")) return [];
    return synonyms || !long.startsWith("-") ? [content] : alternatives;
  });
}
