/** The one escape for roff. */
import type { Phrase, Span } from "../blocks.js";

/** Left alone, these are markup, or are set as typographic signs that a shell or a search does not know. */
const SPECIAL: Readonly<Record<string, string>> = {
  "\\": "\\e",
  "-": "\\-",
  "'": "\\(aq",
  '"': "\\(dq",
  "`": "\\(ga",
  "^": "\\(ha",
  "~": "\\(ti",
};
const FONTS: Readonly<Record<Span["kind"], string>> = { text: "", code: "B", literal: "B", placeholder: "I" };

/** One escape or one character. */
const GLYPH = /\\\[\w+\]|\\\(..|\\f.|\\.|./g;
/** A longer word may not fit on an indented line. */
const LONGEST_WORD = 48;

/** The result is ASCII, so it does not matter which encoding the reader assumes. */
export function escapeRoff(text: string): string {
  return escapeMarkup(text).replace(/[^\t -~]/gu, unicodeEscape);
}

/** Leaves what is not ASCII as it is. */
export function escapeMarkup(text: string): string {
  return text.replace(/[\\\-'"`^~]/g, (character) => SPECIAL[character] ?? character);
}

/** A line that is shown as it is. */
export function verbatimLine(text: string): string {
  return asText(escapeRoff(text));
}

/** A line that is filled into a paragraph. */
export function filledLine(phrase: Phrase): string {
  const spans = phrase.map(({ kind, text }) =>
    FONTS[kind] ? `\\f${FONTS[kind]}${escapeRoff(text)}\\fR` : escapeRoff(text),
  );
  return asText(withBreakPoints(spans.join("")));
}

/** `.SH` or `.SS` */
export function headingLine(macro: string, text: string): string {
  return `${macro} "${withBreakPoints(escapeRoff(text))}"`;
}

/** A leading dot would make a request of the line. */
function asText(line: string): string {
  return line === "" || line.startsWith(".") ? `\\&${line}` : line;
}

function unicodeEscape(character: string): string {
  const code = /\p{Cs}/u.test(character) ? 0xfffd : (character.codePointAt(0) ?? 0);
  return `\\[u${code.toString(16).toUpperCase().padStart(4, "0")}]`;
}

/** Lets a long URL, or a script written without spaces, break where it must, and with no hyphen. */
function withBreakPoints(line: string): string {
  return line.replace(/[^ ]+/g, (word) => {
    if (word.length <= LONGEST_WORD) return word;
    const glyphs = word.match(GLYPH) ?? [];
    if (glyphs.reduce((sum, glyph) => sum + mostColumns(glyph), 0) <= LONGEST_WORD) return word;
    let run = 0;
    return word.replace(GLYPH, (glyph, offset: number) => {
      run += mostColumns(glyph);
      const due = run >= LONGEST_WORD / 2 || /^[/,|]$/.test(glyph) || mostColumns(glyph) > 1;
      if (!due || offset + glyph.length === word.length) return glyph;
      run = 0;
      return `${glyph}\\:`;
    });
  });
}

/** The wide scripts start at U+2E80. */
function mostColumns(glyph: string): number {
  if (glyph.startsWith("\\f")) return 0;
  return glyph.startsWith("\\[") && Number.parseInt(glyph.slice(3), 16) >= 0x2e80 ? 2 : 1;
}
