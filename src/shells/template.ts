/** The shell files are valid as they stand. A few marked words in them are filled in. */

export function withoutLintNotes(source: string): string {
  return source.replace(/^ *# shellcheck .*\n/gm, "");
}

/** Replaces every mark in one pass, so that a mark inside a user's text stays text. */
export function fill(source: string, marks: Readonly<Record<string, string>>): string {
  const patterns = Object.keys(marks).map((mark) => mark.replace(/\W/g, "\\$&"));
  return source.replace(new RegExp(patterns.join("|"), "g"), (mark) => marks[mark] ?? mark);
}
