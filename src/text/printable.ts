/** The one escape for terminals: text from a user or a schema cannot move the cursor or set colours. */

// Control characters, and the marks that reorder text.
// biome-ignore lint/suspicious/noControlCharactersInRegex: \p{Cc} would slow every program's start
const UNPRINTABLE = /[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;
const NAMED: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Shows each control character as an escape, such as `\x1b`. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, escaped);
}

function escaped(character: string): string {
  const code = (character.codePointAt(0) ?? 0).toString(16);
  if (code.length > 2) return code.length > 4 ? `\\u{${code}}` : `\\u${code.padStart(4, "0")}`;
  return NAMED[character] ?? `\\x${code.padStart(2, "0")}`;
}

/** Characters with no shape, and spaces other than the plain one. Those that build an emoji are part of it. */
const INVISIBLE = String.raw`(?! )(?<![\p{Extended_Pictographic}\p{Emoji_Modifier}]\ufe0f?)[\p{DI}\p{Zs}]`;

/** Also shows what a paste brings along unseen. The pattern is made here, as its tables are slow to load. */
function unmasked(text: string): string {
  return printable(/^[ -~]*$/.test(text) ? text : text.replace(new RegExp(INVISIBLE, "gu"), escaped));
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: it is there to remove them
const TERMINAL_CODES = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\))/g;

/** Removes colour codes and links. */
export function withoutTerminalCodes(text: string): string {
  return text.replace(TERMINAL_CODES, "");
}

/** Help text for a list or a menu: no colours, and a space for each run of line breaks and control characters. */
export function oneLine(text: string): string {
  return withoutTerminalCodes(text).replace(UNPRINTABLE, " ").replace(/\s+/g, " ").trim();
}

const LONGEST_ECHO = 200;

/** A word as a message repeats it: printable, quoted, and cut if it would flood the screen. */
export function quoted(text: string): string {
  return `'${unmasked(text.length > LONGEST_ECHO ? `${text.slice(0, LONGEST_ECHO)}...` : text)}'`;
}

/** `a`, `a or b`, `a, b or c`. */
export function listed(items: readonly string[], conjunction = "or"): string {
  return items.length > 1
    ? `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`
    : items.join("");
}
