/** The hidden first words by which scripts call a program. They work whatever the author's names and `builtins` say. */
import type { Model } from "../schema/model.js";
import type { Environment } from "../schema/results.js";

/** argloom's own scripts: `__argloom VERSION REQUEST WORD...` */
export const PROTOCOL_WORD = "__argloom";
/** Tools that speak to cobra's programs. */
export const COBRA_WORDS = ["__complete", "__completeNoDesc"];

export function isReservedCall([first = ""]: readonly string[]): boolean {
  return first === PROTOCOL_WORD || COBRA_WORDS.includes(first);
}

/** A hook that tabtab installed. Its words are not hidden ones, so an author's own command of that name wins. */
export function isTabtabCall({ root }: Model, [first, second]: readonly string[], env: Environment): boolean {
  if (first !== "completion-server" && (first !== "completion" || second !== "--")) return false;
  const command = root.findCommand(first);
  return env.COMP_LINE !== undefined && (command === undefined || command.builtin !== undefined);
}
