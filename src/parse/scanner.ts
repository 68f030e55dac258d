/** The grammar: one word in, the next state out. The parser and Tab share it, and each walker mirrors it. */
import type { Command, Dialect, Option } from "../model/model.js";
import { readBoolean } from "../text/literals.js";
import { looksLikeOption, type OptionWord, readOptionWord } from "./words.js";

/** A word and its place in the line. */
export interface Word {
  readonly text: string;
  readonly index: number;
}

/** One use of an option. */
export interface Occurrence {
  readonly option: Option;
  readonly spelling: string;
  readonly index: number;
  readonly values: string[];
  /** The word that stood where a required value should have. */
  blockedBy: string | undefined;
}

export interface UnknownOption extends Word {
  readonly command: Command;
  readonly read: OptionWord;
}

export class Scanner {
  readonly occurrences: Occurrence[] = [];
  readonly operands: Word[] = [];
  readonly unknownOptions: UnknownOption[] = [];
  /** Where each subcommand was named. */
  readonly commandIndexes: number[] = [];
  /** The occurrence that may still take the next word. */
  open: Occurrence | undefined = undefined;
  /** After `--`, or after the first operand of an `optionsFirst` command. */
  optionsEnded = false;
  /** The first operand, if it came where a subcommand could have. */
  strayCommand: Word | undefined = undefined;
  #index = -1;
  #commandsEnded = false;
  /** Occurrences that take values again once the open one is done. See `Option.pass`. */
  readonly #interrupted: Occurrence[] = [];

  constructor(
    public command: Command,
    readonly dialect: Dialect,
  ) {}

  /** Whether the next word may name a subcommand. */
  get expectsCommand(): boolean {
    return this.operands.length === 0 && !this.#commandsEnded;
  }

  /** Whether the open occurrence cannot do without the next word. */
  get needsValue(): boolean {
    return this.open !== undefined && this.open.values.length < this.open.option.minValues;
  }

  /** Whether `word`, if it came next, would be a value of the open occurrence. */
  takesAsValue(word: string): boolean {
    const { open, command, dialect } = this;
    if (open === undefined) return false;
    if (this.needsValue) {
      if (dialect === "commander" || !looksLikeOption(command, word)) return true;
      return word !== "--" && readOptionWord(command, word).unknown !== undefined;
    }
    if (looksLikeOption(command, word)) return false;
    if (dialect === "commander") return true;
    if (this.expectsCommand && command.findCommand(word) !== undefined) return false;
    return open.option.type !== "boolean" || readBoolean(word) !== undefined;
  }

  feed(word: string): void {
    this.#index++;
    while (this.open !== undefined) {
      const { open } = this;
      if (this.#interrupts(word, open)) {
        this.#interrupted.push(open);
        this.open = undefined;
      } else if (this.takesAsValue(word)) {
        if (open.values.push(word) >= open.option.maxValues) this.open = this.#interrupted.pop();
        return;
      } else {
        if (this.needsValue) open.blockedBy = word;
        this.open = this.#interrupted.pop();
      }
    }
    if (this.optionsEnded || !looksLikeOption(this.command, word)) this.#feedPlainWord(word);
    else if (word === "--") {
      this.optionsEnded = true;
      this.#commandsEnded ||= this.dialect === "argloom";
    } else this.#feedOption(word);
    this.open ??= this.#interrupted.pop();
  }

  #interrupts(word: string, { option }: Occurrence): boolean {
    if (this.dialect === "argloom" || !looksLikeOption(this.command, word)) return false;
    const { mentions, unknown } = readOptionWord(this.command, word);
    return unknown === undefined && (mentions.at(-1)?.option.pass ?? Infinity) < option.pass;
  }

  #feedOption(word: string): void {
    const index = this.#index;
    const read = readOptionWord(this.command, word);
    if (read.unknown !== undefined) {
      this.unknownOptions.push({ text: word, index, command: this.command, read });
      return;
    }
    let last: Occurrence | undefined;
    for (const { option, spelling } of read.mentions) {
      last = { option, spelling, index, values: [], blockedBy: undefined };
      this.occurrences.push(last);
    }
    if (last === undefined) return;
    if (read.value !== undefined) last.values.push(read.value);
    const { option, spelling, values } = last;
    if (option.pass > this.command.path.length) this.#commandsEnded = true;
    const closed =
      option.schema.attached ||
      spelling === option.negation ||
      (this.dialect === "commander" && read.value !== undefined);
    if (!closed && values.length < option.maxValues) this.open = last;
  }

  #feedPlainWord(text: string): void {
    const word = { text, index: this.#index };
    if (this.expectsCommand) {
      const subcommand = this.command.findCommand(text);
      if (subcommand !== undefined) {
        this.command = subcommand;
        this.commandIndexes.push(word.index);
        return;
      }
      this.strayCommand = word;
    }
    this.operands.push(word);
    if (this.command.schema.optionsFirst) this.optionsEnded = true;
  }
}

export function scan(root: Command, dialect: Dialect, words: readonly string[]): Scanner {
  const scanner = new Scanner(root, dialect);
  for (const word of words) scanner.feed(word);
  return scanner;
}
