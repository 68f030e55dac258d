/**
 * The ways in which another parser reads a line differently from argloom. Each flag is off in argloom's own
 * grammar, and has the same name in the walkers.
 */
export interface Grammar {
  /** A required value is the next word, even `--` or an option. */
  readonly requiredTakesAnyWord?: boolean;
  /** An optional value does not stop at a subcommand's name. */
  readonly optionalTakesCommand?: boolean;
  /** A boolean's optional value need not be a boolean word. */
  readonly booleanTakesAnyWord?: boolean;
  /** A switch or a count takes the next word if that is exactly `true` or `false`. */
  readonly switchTakesTrueOrFalse?: boolean;
  /** No more values follow one that is in the option's own word. */
  readonly inlineValueIsLast?: boolean;
  /** In `-n=x`, the `=` is part of the value. */
  readonly shortKeepsEquals?: boolean;
  /** A subcommand may follow `--`, which does not start the default command. */
  readonly commandAfterDashes?: boolean;
  /** The line is read once for each command. See `Option.pass`. */
  readonly readsInPasses?: boolean;
  /** `-output` is a cluster and `—force` an operand, where argloom refuses both as slips. */
  readonly takesSlipsAsTyped?: boolean;
}
