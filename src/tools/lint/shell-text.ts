/** Finds the simple commands in an example, as far as that can be done without running a shell. */
import { splitLine } from "../../text/shell-line.js";

export interface SimpleCommand {
  /** Without their quotes, and without redirections. */
  readonly words: readonly string[];
  /** Some word holds a variable, a pattern or a placeholder such as `<file>`, so the real words are not known. */
  readonly vague: boolean;
}

/** `splitLine` gives the words of one command, so this tells only where each ends. The first match decides. */
const TOKEN = new RegExp(
  [
    /(?<comment>(?<!\S)#.*)/,
    /(?<placeholder><[\w.|-]+>)/,
    /(?<expansion>[$<>]\((?:[^()]|\([^()]*\))*\)|`[^`]*`|\$\{[^{}]*\}|\$'(?:[^'\\]|\\.)*'|\.\.\.|[$*?[{])/,
    /'[^']*'|(?<double>"(?:[^"\\]|\\[\s\S])*")|\\[\s\S]|&>|[<>][&|]/,
    /(?<separator>[|&;()\n])/,
    /(?<unclosed>['"])/,
    /[\s\S]/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

/** Gives nothing if a quote is never closed. */
export function simpleCommands(text: string): SimpleCommand[] | undefined {
  const commands: SimpleCommand[] = [];
  let [written, vague] = ["", false];
  // What follows the first line of a here-document is not shell.
  const code = text.replace(/((?<!<)<<-? ?['"]?\w.*)\n[\s\S]*/, "$1");
  for (const { 0: token, groups = {} } of `${code}\n\n`.matchAll(TOKEN)) {
    const { comment, placeholder, expansion, double = "", separator, unclosed } = groups;
    if (unclosed) return undefined;
    if (separator) {
      // After a space, the last word is the empty one that would be typed next.
      const { words } = splitLine(`${written} `, { escape: "\\", breaks: "" });
      commands.push({ words: words.slice(0, -1), vague });
      [written, vague] = ["", false];
    } else if (!comment) {
      written += placeholder ? `'${placeholder}'` : token;
      vague ||= Boolean(placeholder ?? expansion) || /[$`]/.test(double);
    }
  }
  return commands;
}
