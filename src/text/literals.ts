/** How booleans and numbers are written, on a command line and in a data file alike. */

const TRUE_WORDS = ["true", "yes", "y", "t", "1", "on"];
const FALSE_WORDS = ["false", "no", "n", "f", "0", "off"];

export function readBoolean(word: string): boolean | undefined {
  const lower = word.toLowerCase();
  return TRUE_WORDS.includes(lower) || (FALSE_WORDS.includes(lower) ? false : undefined);
}

export const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
export const INTEGER = /^[+-]?(?:\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i;
