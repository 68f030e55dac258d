/** "Did you mean". */
import { quoted } from "./printable.js";

/** The name that `typed` most likely stands for: a near miss, or a name that it abbreviates. */
export function nearest(typed: string, names: Iterable<string>): string | undefined {
  const wanted = bare(typed);
  let best: string | undefined;
  // A third of the word may be wrong, so a word of one or two letters must match but for case and dashes.
  let bestDistance = Math.min(Math.floor(wanted.length / 3), 3) + 1;
  let abbreviated: string | undefined;
  for (const name of names) {
    const candidate = bare(name);
    const isAbbreviated = wanted.length > 1 && candidate.startsWith(wanted);
    const isClose = Math.abs(candidate.length - wanted.length) < bestDistance;
    if ((!isAbbreviated && !isClose) || isOpposite(wanted, candidate)) continue;
    if (isAbbreviated) abbreviated ??= name;
    if (!isClose) continue;
    const distance = editDistance(wanted, candidate);
    if (distance < bestDistance) [best, bestDistance] = [name, distance];
  }
  return best === undefined || bestDistance > 1 ? (abbreviated ?? best) : best;
}

/** The end of a message: `; did you mean 'x'?`, or nothing. */
export function didYouMean(typed: string, names: Iterable<string>): string {
  const name = nearest(typed, names);
  return name === undefined ? "" : `; did you mean ${quoted(name)}?`;
}

/** Starts that turn a word round. */
const OPPOSITES =
  ":no :non :un :de :dis :anti en:dis en:de in:ex im:ex in:de in:out up:down min:max with:without pre:post a:de";

/** `unlock` is two letters from `lock`, and whoever typed one must not be led to the other. */
function isOpposite(typed: string, name: string): boolean {
  if (
    typed.startsWith("no-") ? !name.startsWith("no") : name.startsWith("no-") && !/^[no]{1,2}/.test(typed)
  ) {
    return true;
  }
  // Opposites end alike, which most pairs of words do not.
  if (typed.slice(-3) !== name.slice(-3) && !/^(?:un|dis)/.test(typed) && !/^(?:un|dis)/.test(name))
    return false;
  const distance = editDistance(typed, name);
  const turns = (start: string, other: string): boolean => {
    if (!typed.startsWith(start) || !name.startsWith(other)) return false;
    const [stem = "", otherStem = ""] = [typed.slice(start.length), name.slice(other.length)].map(bare);
    // `nstall` lacks a letter of `install`; `unistall` is nearer to `uninstall` whole than to its stem.
    return otherStem.length > 2 && editDistance(stem, otherStem) < Math.min(distance, 2);
  };
  return OPPOSITES.split(" ").some((pair) => {
    const [one = "", other = ""] = pair.split(":");
    return turns(one, other) || turns(other, one);
  });
}

function bare(name: string): string {
  return name.replace(/^-+/, "").toLowerCase();
}

/** Insertions, deletions, replacements and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  const cost = (row: number[], index: number): number => row[index] ?? Infinity;
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        cost(previous, j) + 1,
        cost(row, j - 1) + 1,
        cost(previous, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? cost(twoBack, j - 2) + 1 : Infinity,
      );
    }
    [twoBack, previous] = [previous, row];
  }
  return cost(previous, b.length);
}
