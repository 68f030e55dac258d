import { kebabCase } from "../../schema/spellings.js";

/** A name of one letter takes one dash. */
export function flagFor(name: string): string {
  return name.length === 1 ? `-${name}` : `--${name}`;
}

export function camelCase(name: string): string {
  return name.replace(/(?<=[^-])-+([^-])/g, (_, letter: string) => letter.toUpperCase());
}

/** `--outDir` for `out-dir`, and the other way round. */
export function otherCases(names: readonly string[]): string[] {
  return names
    .flatMap((name) => [camelCase(name), kebabCase(name)])
    .filter((name) => !names.includes(name))
    .map(flagFor);
}
