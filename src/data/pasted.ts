/** Text that comes from a web page or a chat brings characters that look right, and are not. */
import type { Remark } from "./diagnostics.js";

const CAUSES = [
  [/^\s*```/, "this is a markdown code fence; delete it and the one that closes it"],
  [/[\u00a0\u2007\u202f\u3000]/, "the line has a no-break or wide space, which does not count as a space"],
  [/[\u200b-\u200d\u2060\ufeff]/, "the line has an invisible character"],
  [/[=:[{,]\s*[‘’“”]/, "the line has curly quotes, which do not count as quotes"],
] as const;

/** How far to look on each side of the mistake, on a long line. */
const REACH = 200;

export function withPasteHint(remark: Remark, text: string): Remark {
  const { code, offset = 0, message } = remark;
  if (code !== "syntax") return remark;
  const before = text
    .slice(Math.max(0, offset - REACH), offset)
    .split("\n")
    .at(-1);
  const [after] = text.slice(offset, offset + REACH).split("\n");
  const cause = CAUSES.find(([pattern]) => pattern.test(`${before}${after}`))?.[1];
  // The hint that it replaces, after the semicolon, was only a guess.
  return cause === undefined ? remark : { ...remark, message: `${message.split("; ")[0]}; ${cause}` };
}
