/** Shares out a line's operands. */
import type { Arg, Command } from "../model/model.js";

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
