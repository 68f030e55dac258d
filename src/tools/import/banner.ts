/** The lines with which clap and others open a page: `tool 1.2.0` or `tool/1.2.0`, then perhaps the authors. */
import type { Line } from "./lines.js";

export interface Banner {
  readonly name?: string | undefined;
  readonly version?: string | undefined;
  readonly authors?: readonly string[] | undefined;
}

const NAME_AND_VERSION = /^(\S+)(?: version | |\/)v?(\d+\.\d[\w.+-]*)(?: \([^()]*\))?$/;
const AUTHOR = /^[^<>]+ <[^<>@]+@[^<>@]+>$/;

/** A program with no `--help` complains of it, and then shows its usage. */
const COMPLAINT =
  /^(?:\S+: )?(?:error\b|(?:illegal|invalid|unknown|unrecogni[sz]ed|bad|no such) (?:option|flag|switch|argument|command))|^flag provided but not defined|^\S+: option requires|^try .*-h/i;

export function takeBanner(all: readonly Line[]): { banner: Banner; rest: readonly Line[] } {
  const lines = all.slice(all.findIndex(({ text }) => text !== "" && !COMPLAINT.test(text)));
  const [, name, version] = NAME_AND_VERSION.exec(lines[0]?.text ?? "") ?? [];
  if (version === undefined) return { banner: {}, rest: lines };
  const authors = (lines[1]?.text ?? "").split(/(?<=>)[,:] ?/);
  if (!authors.every((author) => AUTHOR.test(author)))
    return { banner: { name, version }, rest: lines.slice(1) };
  return { banner: { name, version, authors }, rest: lines.slice(2) };
}
