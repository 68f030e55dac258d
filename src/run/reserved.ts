/** The hidden first words by which scripts call a program. They work whatever the author's names and `builtins` say. */

/** argloom's own scripts: `__argloom VERSION REQUEST WORD...` */
export const PROTOCOL_WORD = "__argloom";
/** Tools that speak to cobra's programs. */
export const COBRA_WORDS = ["__complete", "__completeNoDesc"];

export function isReservedCall([first = ""]: readonly string[]): boolean {
  return first === PROTOCOL_WORD || COBRA_WORDS.includes(first);
}
