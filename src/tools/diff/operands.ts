/** Compares the operands of one command, by sharing out each number of words as the parser would. */
import { lastDistinctPosition } from "../../complete/sources.js";
import { counted } from "../../data/diagnostics.js";
import type { Arg, Command } from "../../model/model.js";
import { commandLine } from "../../model/traversal.js";
import { reachableArgs, shareOperands } from "../../parse/operands.js";
import { about, type Change, compatible, type Finding, judged } from "./change.js";
import { compareParameters } from "./parameter.js";

type Successors = ReadonlyMap<Arg, Arg>;

export function compareOperands(before: Command, after: Command): Change[] {
  const successors = matchArgs(before.args, after.args);
  const subject = commandLine(before);
  return [
    ...about(subject, compareLayout(before, after, successors)),
    ...[...successors].flatMap(([old, now]) =>
      about(
        `${subject} ${old.label}`,
        compareParameters(old, now).map((finding) =>
          before.schema.requireCommand && finding.verdict === "breaking"
            ? compatible(finding.message)
            : finding,
        ),
      ),
    ),
  ];
}

/** By name; those left over were renamed, and pair up in order. */
function matchArgs(before: readonly Arg[], after: readonly Arg[]): Successors {
  const oldKeys = new Set(before.map(({ key }) => key));
  const byKey = new Map(after.map((arg) => [arg.key, arg]));
  const unmatched = after.filter(({ key }) => !oldKeys.has(key)).values();
  return new Map(
    before.flatMap((old) => {
      const now = byKey.get(old.key) ?? unmatched.next().value;
      return now === undefined ? [] : [[old, now] as const];
    }),
  );
}

function compareLayout(before: Command, after: Command, successors: Successors): Finding[] {
  const unchanged =
    before.args.length === after.args.length &&
    before.args.every((old, index) => {
      const now = after.args[index];
      return now !== undefined && now === successors.get(old) && form(old, "") === form(now, "");
    });
  if (unchanged) return [];
  const [old, now] = [before, after].map(({ args }) => args.map((arg) => form(arg)).join(" ") || "none");
  // A required subcommand is a change of its own.
  const comparable = !before.schema.requireCommand && !after.schema.requireCommand;
  return [judged(`operands changed from ${old} to ${now}`, comparable && harmOf(before, after, successors))];
}

function form({ required, minValues, maxValues, label }: Arg, name = label): string {
  const words = maxValues === Infinity ? `${name}...` : minValues > 1 ? `${name}{${minValues}}` : name;
  return required ? words : `[${words}]`;
}

function harmOf(before: Command, after: Command, successors: Successors): string | undefined {
  // Past this, each further word goes where the last one went.
  const most = Math.max(lastDistinctPosition(before.args), lastDistinctPosition(after.args)) + 2;
  for (let count = 0; count <= most; count++) {
    // A variable may stand in for a required operand, but only for one that it stood in for before.
    const old = placesOf(before, count, ({ schema }) => schema.env !== undefined);
    if (old === undefined) continue;
    const fromEnv = new Set(
      before.args.flatMap((arg) => (arg.required && !old.has(arg) ? successors.get(arg) : [])),
    );
    const now = placesOf(after, count, (arg) => fromEnv.has(arg));
    const line = `a line with ${counted(count, "operand")}`;
    if (now === undefined) return `${line} now fails`;
    const moved = [...old].some(([arg, place]) => now.get(successors.get(arg) ?? arg) !== place);
    if (moved || now.size !== old.size) return `${line} now means something else`;
  }
  return undefined;
}

/** Which of `count` words go to each arg that gets any, unless so many are an error. */
function placesOf(
  command: Command,
  count: number,
  isExcused: (arg: Arg) => boolean,
): Map<Arg, string> | undefined {
  const args = reachableArgs(command);
  const shares = shareOperands(args, count);
  const places = new Map<Arg, string>();
  let taken = 0;
  for (const [index, arg] of args.entries()) {
    const share = shares[index] ?? 0;
    if (share === 0 ? arg.required && !isExcused(arg) : share < arg.minValues) return undefined;
    if (share > 0) places.set(arg, `${taken}+${share}`);
    taken += share;
  }
  return taken < count && command.unknown === "error" ? undefined : places;
}
