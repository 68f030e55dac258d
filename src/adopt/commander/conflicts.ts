/** commander keeps values apart, not flags, so a conflict binds `--no-` forms and implied values too. */
import type { Command, Option } from "commander";

/** commander sets these, and leaves them out of its types. */
interface Related extends Option {
  readonly conflictsWith?: readonly string[];
  readonly implied?: object;
}

/** The options of `owner` that cannot be given with this one. */
export function rivalsOf(option: Option, owner: Command): Option[] {
  const own = valuesSetBy(option);
  const barred = owner.options
    .flatMap(
      (rule: Related) => rule.conflictsWith?.map((name) => [rule.attributeName(), name] as const) ?? [],
    )
    .flatMap(([a, b]) => [...(own.includes(a) ? [b] : []), ...(own.includes(b) ? [a] : [])]);
  if (barred.length === 0) return [];
  return owner.options.filter(
    (other) => other !== option && valuesSetBy(other).some((name) => barred.includes(name)),
  );
}

function valuesSetBy(option: Related): string[] {
  return [option.attributeName(), ...Object.keys(option.implied ?? {})];
}
