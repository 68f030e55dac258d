/** Finds the usage lines, and reads what each says: the program's name, its operands and its options. */
import { wordsOf } from "./brackets.js";
import type { Framework } from "./framework.js";
import { hasGap, isBlank, type Line } from "./lines.js";
import type { OptionList } from "./options.js";
import { type Placeholder, readPlaceholder, readPlaceholders } from "./placeholder.js";
import type { Section } from "./sections.js";
import { takesValue } from "./value.js";

/** One way to call the program, unwrapped. */
export interface Form {
  readonly line: Line;
  readonly program: string;
  /** The words after the program's name. */
  readonly words: readonly string[];
}

const LAUNCHER = /^(?:\$ |\w+ \| |python[\d.]* -m |(?:python[\d.]*|node|npx) (?=[\w./]))/;
const ANOTHER_FORM = /^(?:or|usage):? +/i;
/** A line that says what the forms below it are for. */
const LABEL = /^\p{Lu}[\p{L} -]*:$/u;
const REMARK = / {2}(?=\p{L}\p{Ll}+ |# )/u;
/** `[OPTIONS]` and `[global flags]`. */
export const ANY_OPTIONS = /^(?:\w+[ _-])*(?:options?|flags?|opts|switches)(?:\(s\))?$/i;
/** Options, the bar between them, and a shell's redirection. */
const NO_OPERAND = /^[[({<]* ?-|^[|<>]$/;
/** The limit keeps the cost of reading one small. Real ones have a few thousand characters at most. */
const MOST_LINES = 200;

/** Whether a section starts with a usage line that has no heading, as yargs prints it. */
export function isBareUsage({ heading, lines }: Section, framework: Framework): boolean {
  const text = heading === undefined ? (lines[0]?.text ?? "") : "";
  if (/^[\w./-]+(?: [a-z][\w:-]*)* [[<][^@]*[\]>.]$/.test(text)) return true;
  return framework === "yargs" && /^[a-z][\w.-]*(?: [a-z][\w:-]*){0,2}$/.test(text);
}

/** Reads the forms at the top of a section. `rest` is the lines after them, and `remarks` what stands beside them. */
export function readForms(lines: readonly Line[]): { forms: Form[]; rest: Line[]; remarks: Line[] } {
  const texts: string[] = [];
  const starts: Line[] = [];
  const remarks: Line[] = [];
  let end = 0;
  for (const [index, line] of lines.slice(0, MOST_LINES).entries()) {
    if (isBlank(line)) continue;
    const [program] = texts[0]?.split(" ", 1) ?? [];
    const whole = line.text.replace(ANOTHER_FORM, "");
    const [written = ""] = whole.split(REMARK, 1);
    const text = written.startsWith(`${program} `) ? written : written.replace(LAUNCHER, "");
    if (LABEL.test(text)) remarks.push(line);
    else if (program === undefined ? !text.startsWith("-") : `${text} `.startsWith(`${program} `)) {
      texts.push(text);
      starts.push(line);
    } else if (program !== undefined && index === end && continuesForm(line, starts[0])) {
      texts.push(`${texts.pop()} ${text}`);
    } else break;
    if (written !== whole) remarks.push({ ...line, text: whole.slice(written.length).trim() });
    end = index + 1;
  }
  const forms = starts.map((line, index) => {
    const [program = "", ...words] = wordsOf(texts[index] ?? "");
    return { line, program, words };
  });
  return { forms, rest: lines.slice(end), remarks };
}

function continuesForm({ text, indent }: Line, first: Line | undefined): boolean {
  if (/^\(\p{Lu}\p{Ll}+ /u.test(text)) return false;
  const deeper = indent > (first?.indent ?? 0);
  return /^[[<{(|]|^\.\.\./.test(text) ? !hasGap(text) || deeper : deeper && !hasGap(text);
}

/** `./bin/tool` and `tool[EXE]` are both `tool`. */
export function programName(written: string): string | undefined {
  const name = written.slice(Math.max(written.lastIndexOf("/"), written.lastIndexOf("\\")) + 1);
  return /^[\p{L}\d_][\p{L}\d_.+-]*/u.exec(name.replace(/\.exe$/i, ""))?.[0];
}

/** The operands among a form's words, and the options that it shows outside any brackets. */
export function readWords(
  words: readonly string[],
  options: OptionList,
): { placeholders: Placeholder[]; demanded: string[] } {
  const operands: string[] = [];
  const demanded: string[] = [];
  for (let index = 0; index < words.length; index++) {
    const word = (words[index] ?? "").replace(/^\[(?:--|\[--\]) /, "[");
    const { name } = readPlaceholder(word);
    // After an option, argparse's ellipsis stands for the rest of the line.
    if (word === "..." && words[index - 1]?.startsWith("[-")) operands.push("[args]");
    if (!NO_OPERAND.test(name) && !ANY_OPTIONS.test(name)) {
      operands.push(word);
      continue;
    }
    if (word === ">" || word === "<") index++;
    const [spelling = word, attached] = word.split("=", 2);
    const option = options.find(spelling);
    if (option && takesValue(option)) {
      demanded.push(spelling);
      if (attached === undefined) index += Number(option.nargs) || 1;
    }
    // `...` and `[X ...]` repeat the option or its value, not the operand before them.
    const repeats = words[index + 1] === "..." && options.framework !== "argparse";
    if (repeats || words[index + 1]?.startsWith(`[${words[index]} `)) index++;
  }
  return { placeholders: readPlaceholders(operands), demanded: words.includes("|") ? [] : demanded };
}
