/** The lines with which clap and others open a page: `tool 1.2.0` or `tool/1.2.0`, then perhaps the authors. */
import type { Line } from "./lines.js";

export interface Banner {
  readonly name?: string | undefined;
  readonly version?: string | undefined;
  readonly authors?: readonly string[] | undefined;
}

const NAME_AND_VERSION = /^(\S+)(?: version | |\/)v?(\d+\.\d[\w.+-]*)(?: \([^()]*\))?$/;
const AUTHOR = /^[^<>]+ <[^<>@]+@[^<>@]+>$/;

export function takeBanner(lines: readonly Line[]): { banner: Banner; rest: readonly Line[] } {
  const [, name, version] = NAME_AND_VERSION.exec(lines[0]?.text ?? "") ?? [];
  if (version === undefined) return { banner: {}, rest: lines };
  const authors = (lines[1]?.text ?? "").split(/(?<=>)[,:] ?/);
  if (!authors.every((author) => AUTHOR.test(author)))
    return { banner: { name, version }, rest: lines.slice(1) };
  return { banner: { name, version, authors }, rest: lines.slice(2) };
}
