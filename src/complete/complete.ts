/** The candidates for the last word of a line. Each shell's walker gives the same answers from tables. */

import type { Model, Option, Parameter } from "../model/model.js";
import { conflictsOf } from "../model/rules.js";
import { type Scanner, scan } from "../parse/scanner.js";
import type { Candidate, Completion, Files } from "./candidate.js";
import { commandNames, type Names, optionNames, useLimit } from "./names.js";
import { type Slot, slotFor } from "./slot.js";
import { sourceOf, type ValueSource } from "./sources.js";

export interface Question {
  readonly scanner: Scanner;
  readonly parameter: Parameter;
  readonly source: Extract<ValueSource, { kind: "command" | "function" }>;
  /** What is typed of the value. */
  readonly typed: string;
}

/** Runs a `complete` function or command. It never rejects. */
export type Provider = (question: Question) => Promise<readonly Candidate[]>;

export async function complete(
  model: Model,
  words: readonly string[],
  provider: Provider,
): Promise<Completion> {
  const word = words.at(-1) ?? "";
  const scanner = scan(model.root, model.grammar, words.slice(0, -1));
  const slot = slotFor(scanner, word);
  const list = splitList(scanner, slot, word);
  const prefix = slot.prefix + list.done;

  let files: Files | undefined;
  const answers = slot.parameters.map((parameter) => {
    const source = sourceOf(parameter);
    if (source.kind === "words") return source.words;
    if (slot.listedOnly) return [];
    if (source.kind !== "files")
      return provider({ scanner, parameter, source, typed: word.slice(prefix.length) });
    files = mergeFiles(files, source.files);
    return [];
  });
  const values = (await Promise.all(answers))
    .flat()
    .filter(({ value }) => !list.used.has(value) && slot.fits(list.done + value))
    .map((candidate) => ({ ...candidate, value: prefix + candidate.value }));

  const commands = slot.commands ? scanner.command.commands.filter(({ schema }) => !schema.hidden) : [];
  const options = slot.options ? usableOptions(scanner) : [];
  const found = [
    ...offer(commands.map(commandNames), "command", word),
    ...offer(options.map(optionNames), "option", word),
    ...values.filter(({ value }) => value.startsWith(word)),
  ];
  const seen = new Set<string>();
  const candidates = found.filter(({ value }) => !seen.has(value) && seen.add(value));
  return { prefix, candidates, files, inList: list.delimited };
}

/** Main names come first. An item's other names show only when none of its main ones matches. */
function offer(items: readonly Names[], kind: Candidate["kind"], word: string): Candidate[] {
  const matching = (names: readonly string[], help: string): Candidate[] =>
    names.filter((name) => name.startsWith(word)).map((value) => ({ value, help, kind }));
  const unmatched = items.filter(({ main }) => !main.some((name) => name.startsWith(word)));
  return [
    ...items.flatMap(({ main, help }) => matching(main, help)),
    ...unmatched.flatMap(({ other, help }) => matching(other, help)),
  ];
}

function usableOptions({ command, occurrences }: Scanner): Option[] {
  const uses = new Map<Parameter, number>();
  for (const { option } of occurrences) uses.set(option, (uses.get(option) ?? 0) + 1);
  const barred = new Set<Parameter>();
  for (const [a, b] of command.lineage.flatMap(conflictsOf)) {
    if (uses.has(a)) barred.add(b);
    if (uses.has(b)) barred.add(a);
  }
  return [...command.options, ...command.inherited, ...command.builtinOptions].filter(
    (option) => !option.schema.hidden && !barred.has(option) && (uses.get(option) ?? 0) < useLimit(option),
  );
}

interface ListSoFar {
  readonly delimited: boolean;
  /** The finished items of this word, with their delimiters. */
  readonly done: string;
  readonly used: ReadonlySet<string>;
}

/** Where a word may belong to several args, the first decides whether it is a list. */
function splitList(
  { occurrences }: Scanner,
  { parameters: [parameter], prefix }: Slot,
  word: string,
): ListSoFar {
  const delimiter = parameter?.schema.delimiter;
  if (delimiter === undefined) return { delimited: false, done: "", used: new Set() };
  const items = word.slice(prefix.length).split(delimiter).slice(0, -1);
  const earlier = occurrences
    .filter(({ option }) => option === parameter && option.repeat === "collect")
    .flatMap(({ values }) => values.flatMap(({ text }) => text.split(delimiter)));
  return {
    delimited: true,
    done: items.map((item) => item + delimiter).join(""),
    used: new Set([...items, ...earlier]),
  };
}

function mergeFiles(a: Files | undefined, b: Files): Files {
  if (a === undefined) return b;
  return { extensions: a.extensions && b.extensions && [...new Set([...a.extensions, ...b.extensions])] };
}
