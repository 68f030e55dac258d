/** `argloom/loose`: parsing with no schema, for quick scripts. */
// The main entry uses `import.meta` as it loads, which fails in a program that is bundled as CommonJS.
import yargsParser from "yargs-parser/browser";

export type LooseValue = string | boolean;

export interface LooseResult {
  /** By name, without dashes. An option that came several times has a list. */
  readonly options: Record<string, LooseValue | LooseValue[] | undefined>;
  readonly operands: string[];
}

export interface LooseOptions {
  /** Names that never take the next word. With no schema, any other option does. */
  readonly flags?: readonly string[] | undefined;
}

/** Values stay text: `007` and `1.10` are never taken for numbers. */
export function parseLoose(argv: readonly string[], { flags = [] }: LooseOptions = {}): LooseResult {
  const { _: operands, ...found } = yargsParser(argv.map(shieldWord), {
    boolean: flags.map(shield),
    configuration: {
      "camel-case-expansion": false,
      "dot-notation": false,
      "parse-numbers": false,
      "parse-positional-numbers": false,
    },
  });
  const options: LooseResult["options"] = Object.create(null);
  for (const [name, value] of Object.entries(found)) {
    options[unshield(name)] = Array.isArray(value) ? value.map(unshield) : unshield(value);
  }
  return { options, operands: operands.map((operand) => unshield(String(operand))) };
}

// yargs-parser strips quotes from values, and mangles the names `_` and `__proto__`. Lone surrogates, which
// no command line can hold, stand in for those characters while it works.
const SHIELDED = `"'_`;
const FIRST_STAND_IN = 0xd800;
/**
 * Stands in for nothing. A flag would take `true` or `false` as its value, a long option refuse `-`, and `-1e3`
 * be a cluster.
 */
const PLAIN_WORD = "\ud803";

function shieldWord(word: string): string {
  return /^(?:true|false|-|-[\d.]+[eE][+-]?\d+)$/.test(word) ? PLAIN_WORD + word : shield(word);
}

function shield(word: string): string {
  return word.replace(/["'_]/g, (character) =>
    String.fromCharCode(FIRST_STAND_IN + SHIELDED.indexOf(character)),
  );
}

function unshield<Value extends LooseValue>(value: Value): Value | string {
  if (typeof value !== "string") return value;
  return value.replace(/[\ud800-\ud803]/gu, (standIn) =>
    SHIELDED.charAt(standIn.charCodeAt(0) - FIRST_STAND_IN),
  );
}
