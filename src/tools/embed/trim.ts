/** Cuts the parser's shell code down to what one spec needs, and keeps its variables apart from the script's. */

/** No script is likely to use it, so none of its variables, not even a read-only one, meets one of the parser's. */
export const LOCAL_PREFIX = "_al_";

const CONDITION = / # if (\w+)$/;
const OPENS_BLOCK = /^ *(?:if|for|while|case) /;
const GOES_ON_BLOCK = /^ *(?:elif|else|fi|done|esac|.*\) .*;;)(?: |$)/;

/** Drops comments, and each statement or branch whose first line ends in `# if FEATURE` for a feature not in use. */
export function withFeatures(source: string, features: ReadonlySet<string>): string {
  const indentOf = (line: string): number => line.search(/\S/);
  let dropped: string | undefined;
  return source
    .split("\n")
    .filter((line) => {
      if (/^ *(?:#|$)/.test(line)) return false;
      if (dropped !== undefined) {
        if (indentOf(line) > indentOf(dropped)) return false;
        const isOpen = OPENS_BLOCK.test(dropped) && !/; (?:fi|done|esac) #/.test(dropped);
        if (isOpen && indentOf(line) === indentOf(dropped) && GOES_ON_BLOCK.test(line)) {
          if (/^ *(?:fi|done|esac)\b/.test(line)) dropped = undefined;
          return false;
        }
      }
      const feature = CONDITION.exec(line)?.[1];
      dropped = feature === undefined || features.has(feature) ? undefined : line;
      return dropped === undefined;
    })
    .map((line) => `${line.replace(CONDITION, "")}\n`)
    .join("");
}

/** The functions of `source` that `entry` can come to call. Of two with one name, the later counts. */
export function reachedFrom(entry: string, source: string): string {
  const bodies = new Map(
    [...source.matchAll(/^(\w+)\(\) \{(?: .* \}|\n[\s\S]*?^\})\n/gm)].map(([code, name]) => [name, code]),
  );
  const reached = new Set([entry]);
  for (const name of reached) {
    for (const [callee] of bodies.get(name)?.matchAll(/\b_argloom_\w+/g) ?? []) reached.add(callee);
  }
  return [...bodies].flatMap(([name = "", code]) => (reached.has(name) ? code : [])).join("");
}

/** The variables in lower case that `local` lines declare, before any quoted text. */
export function localsOf(source: string): Set<string> {
  const declarations = source.match(/^ *local [^"\n]*/gm) ?? [];
  return new Set(declarations.flatMap((line) => line.match(/(?<= )(?!local )[a-z]\w*(?=[= ]|$)/g) ?? []));
}

/** Matches text with parentheses in pairs, as deep as our arithmetic goes. */
const PAIRED = [1, 2, 3].reduce((inner) => String.raw`(?:[^()\n]|\(${inner}\))*`, String.raw`[^()\n]*`);
/** Where any bare name is a variable: in arithmetic, and in a subscript. */
const ARITHMETIC = new RegExp(String.raw`\(\(${PAIRED}\)\)|(?<=\w)\[[^\]\n]*\]`, "g");
/** Where else a name is one: expanded, assigned to, or declared. */
const VARIABLE =
  /(?<=\$(?:\{[#!]?)?|printf -v |^ *for |^ *local (?:[^"\n]* )?)[a-z]\w*|(?<= )[a-z]\w*(?=(?:\[[^=]*\])?\+?=)/gm;

/** Gives each of `locals` the prefix. It is only for our own code, which keeps to these few forms. */
export function withPrefixedLocals(source: string, locals: ReadonlySet<string>): string {
  const prefixed = (name: string): string => (locals.has(name) ? LOCAL_PREFIX + name : name);
  return source
    .replace(ARITHMETIC, (text) => text.replace(/\b[a-z]\w*/g, prefixed))
    .replace(VARIABLE, prefixed);
}
