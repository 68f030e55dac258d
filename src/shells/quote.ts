/** The one escape for each shell: any text becomes a single word that means itself. */

const PLAIN = /^[\w@%+:,./-][\w@%+=:,./-]*$/;

/** For sh, bash and zsh. The result is the same under zsh's `rc_quotes`, and is never taken for an alias. */
export function quotePosix(text: string): string {
  if (text === "") return "''";
  return text.replace(/[^']+|'/g, (part) => (part === "'" ? "\\'" : `'${part}'`));
}

export function quoteFish(text: string): string {
  return `'${text.replace(/[\\']/g, "\\$&")}'`;
}

/** For a command that a person reads and may paste: quotes only where they are needed. */
export function showCommand(words: readonly string[]): string {
  return words.map((word) => (PLAIN.test(word) ? word : quotePosix(word))).join(" ");
}
