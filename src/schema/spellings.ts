/** The ways to write an option. The validator and the Model both work them out here. */
import type { OptionSchema } from "./parameter-types.js";

export interface Spellings {
  /** `--name` */
  readonly long: string | undefined;
  /** `-n` */
  readonly short: string | undefined;
  readonly aliases: readonly string[];
  /** `--no-name` */
  readonly negation: string | undefined;
  /** Accepted, but never shown or offered: under `spelling: "kebab"`, `--dryRun` and `--no-dryRun`. */
  readonly unlisted: readonly string[];
  /** The spellings that switch it off, listed or not. */
  readonly negations: readonly string[];
}

const NONE: readonly string[] = [];

export function spell(key: string, schema: OptionSchema, kebab: boolean): Spellings {
  const name = schema.long ?? (kebab ? kebabCase(key) : key);
  const asKey = schema.long === undefined && name !== key;
  const negation = schema.negatable && name !== false ? `--no-${name}` : undefined;
  const negations = negation === undefined ? NONE : asKey ? [negation, `--no-${key}`] : [negation];
  return {
    long: name === false ? undefined : `--${name}`,
    short: schema.short === undefined ? undefined : `-${schema.short}`,
    aliases: schema.aliases ?? NONE,
    negation,
    unlisted: asKey
      ? [`--${key}`, ...negations.slice(1)].filter((each) => !schema.aliases?.includes(each))
      : NONE,
    negations,
  };
}

/** Every way to write an option, with dashes. */
export function spellingsOf({ long, short, aliases, negation, unlisted }: Spellings): string[] {
  return [long, short, ...aliases, negation, ...unlisted].filter((spelling) => spelling !== undefined);
}

/** `baseURL` gives `base-url`. A key of one word stays as it is. */
export function kebabCase(key: string): string {
  const parted = key.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, "-");
  return parted === key ? key : parted.toLowerCase();
}
