/** Words and groups in the notation of usage lines, where brackets hold spaces together. */

const OPENERS = "[<{(";
const CLOSERS = "]>})";

/** Calls `visit` with the index of each character that no bracket encloses, counting a closer as outside. */
function eachOutside(text: string, visit: (index: number, character: string) => void): void {
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    if (OPENERS.includes(character)) depth++;
    else if (CLOSERS.includes(character)) depth = Math.max(0, depth - 1);
    if (depth === 0) visit(index, character);
  }
}

/** Splits at each of `separators` outside brackets, and drops what is empty. */
export function splitOutside(text: string, separators: string): string[] {
  const parts: string[] = [];
  let start = 0;
  eachOutside(text, (index, character) => {
    if (!separators.includes(character)) return;
    parts.push(text.slice(start, index));
    start = index + 1;
  });
  return [...parts, text.slice(start)].map((part) => part.trim()).filter((part) => part !== "");
}

export function wordsOf(text: string): string[] {
  return splitOutside(text, " ");
}

/** What is inside, if one pair of brackets of these kinds encloses all of `text`: `[a]` but not `[a]b[c]`. */
export function inside(text: string, openers = OPENERS): string | undefined {
  if (text.length < 2 || !openers.includes(text.charAt(0))) return undefined;
  let closed: number | undefined;
  eachOutside(text, (index) => {
    closed ??= index;
  });
  return closed === text.length - 1 ? text.slice(1, -1).trim() : undefined;
}
