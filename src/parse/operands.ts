/** Shares out a line's operands. */

import type { Arg, Command } from "../model/model.js";
import type { Scanner, Word } from "./scanner.js";

/** A command that needs a subcommand never gets to its operands. */
export function reachableArgs({ args, schema }: Command): readonly Arg[] {
  return schema.requireCommand ? [] : args;
}

/**
 * How many of `count` words each arg gets. The required ones are served first, and what is left goes to the
 * leftmost that can take it, so `SRC... DEST` and `[FROM] TO` both work.
 */
export function shareOperands(args: readonly Arg[], count: number): number[] {
  let left = count;
  const take = (wanted: number): number => {
    const taken = Math.min(wanted, left);
    left -= taken;
    return taken;
  };
  const needed = args.map((arg) => take(arg.required ? arg.minValues : 0));
  return args.map((arg, index) => {
    const least = needed[index] ?? 0;
    return least + take(arg.maxValues - least);
  });
}

/** The arg that gets the word at `position`, on a line with `count` operands. */
export function argAt(args: readonly Arg[], position: number, count: number): Arg | undefined {
  let end = 0;
  const index = shareOperands(args, count).findIndex((share) => {
    end += share;
    return position < end;
  });
  return args[index];
}

export interface Shares {
  readonly shares: readonly (readonly [Arg, readonly Word[]])[];
  readonly surplus: readonly Word[];
}

/**
 * The words of each arg. Those before `--` and those after it are shared apart if an arg is `afterDashes`.
 * On a line that is `unfinished`, more may follow, so the words go to the leftmost args.
 */
export function sharesOf(scanner: Scanner, operands: readonly Word[], unfinished = false): Shares {
  const args = reachableArgs(scanner.command);
  const shares: [Arg, readonly Word[]][] = [];
  const share = (takers: readonly Arg[], words: readonly Word[]): Word[] => {
    let taken = 0;
    const counts = shareOperands(takers, unfinished ? Number.MAX_SAFE_INTEGER : words.length);
    for (const [index, arg] of takers.entries()) {
      const start = taken;
      taken += counts[index] ?? 0;
      shares.push([arg, words.slice(start, taken)]);
    }
    return words.slice(taken);
  };
  if (!args.some(isAfterDashes)) return { shares, surplus: share(args, operands) };
  const first = scanner.operands[scanner.dashesAfter ?? Infinity]?.index ?? Infinity;
  const [early, late] = splitAtDashes(args);
  const before = share(
    early,
    operands.filter(({ index }) => index < first),
  );
  const after = share(
    late,
    operands.filter(({ index }) => index >= first),
  );
  return { shares, surplus: [...before, ...after] };
}

/** The args for the words before `--`, and those for the words after it. Each side is shared out by itself. */
export function splitAtDashes(args: readonly Arg[]): [before: Arg[], after: Arg[]] {
  return [args.filter((arg) => !isAfterDashes(arg)), args.filter(isAfterDashes)];
}

function isAfterDashes({ schema }: Arg): boolean {
  return schema.afterDashes === true;
}
