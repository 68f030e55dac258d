/** The names that Tab offers: subcommands and options. The table writer and the engine both read this. */
import type { Command, Option } from "../model/model.js";
import { helpLine } from "./candidate.js";

/** The ways to write one command or option. */
export interface Names {
  readonly main: readonly string[];
  /** Offered only when no main name matches what is typed. */
  readonly other: readonly string[];
  readonly help: string;
}

export function commandNames({ name, schema }: Command): Names {
  return { main: [name], other: schema.aliases ?? [], help: helpLine(schema.summary, schema.deprecated) };
}

export function optionNames({ long, short, aliases, negation, minValues, schema }: Option): Names {
  // Alone, such an option is an error.
  const ending = schema.attached && minValues > 0 ? "=" : "";
  const written = (spellings: readonly (string | undefined)[]): string[] =>
    spellings.flatMap((spelling) => (spelling === undefined ? [] : spelling + ending));
  const named = long !== undefined || short !== undefined;
  return {
    main: written(named ? [long, short] : aliases),
    other: [...written(named ? aliases : []), ...(negation === undefined ? [] : [negation])],
    help: helpLine(schema.help, schema.deprecated),
  };
}

/** How many uses make an option drop out. */
export function useLimit({ type, repeat, schema }: Option): number {
  if (type === "count") return Number(schema.max ?? Infinity);
  return repeat === "collect" ? Infinity : 1;
}
