/** Text that comes from a web page or a chat brings characters that look right, and are not. */

const CAUSES = [
  [/^\s*```/, "this is a markdown code fence; delete it and the one that closes it"],
  [/[\u00a0\u2007\u202f\u3000]/, "the line has a no-break or wide space, which does not count as a space"],
  [/[\u200b-\u200d\u2060\ufeff]/, "the line has an invisible character"],
  [/[=:[{,]\s*[‘’“”]/, "the line has curly quotes, which do not count as quotes"],
] as const;

/** How far to look on each side of the error, on a long line. */
const REACH = 200;

/** The end of a message, from its semicolon on. */
export function adviceOnPaste(text: string, offset: number): string | undefined {
  const before = text
    .slice(Math.max(0, offset - REACH), offset)
    .split("\n")
    .at(-1);
  const [after] = text.slice(offset, offset + REACH).split("\n");
  const cause = CAUSES.find(([pattern]) => pattern.test(`${before}${after}`))?.[1];
  return cause && `; ${cause}`;
}
