import type { Grammar } from "./grammar.js";

/** How commander reads a line. */
export const COMMANDER_GRAMMAR: Grammar = {
  requiredTakesAnyWord: true,
  optionalTakesCommand: true,
  booleanTakesAnyWord: true,
  inlineValueIsLast: true,
  shortKeepsEquals: true,
  commandAfterDashes: true,
  readsInPasses: true,
  takesSlipsAsTyped: true,
};
