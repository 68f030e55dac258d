/** Finds the simple commands in an example, as far as that can be done without running a shell. */

export interface SimpleCommand {
  /** Without their quotes, and without redirections. */
  readonly words: string[];
  /** Some word holds a variable, a pattern or a placeholder such as `<file>`, so the real words are not known. */
  vague: boolean;
}

/** The first alternative that matches decides. */
const TOKEN = new RegExp(
  [
    /(?<space>[ \t]+|\\\n|(?<!\S)#.*)/,
    /(?<expansion>[$<>]\((?:[^()]|\([^()]*\))*\)|`[^`]*`|\$\{[^{}]*\}|\$'(?:[^'\\]|\\.)*'|<[\w.|-]+>|\.\.\.|[$*?[{])/,
    /(?<redirection>(?:(?<!\S)\d|&)?[<>]+[&|]?)/,
    /(?<separator>[|&;()\n])/,
    /'(?<single>[^']*)'/,
    /"(?<double>(?:[^"\\]|\\[\s\S])*)"/,
    /\\(?<escaped>[\s\S])/,
    /(?<unclosed>['"])/,
    /[\s\S]/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

/** Gives nothing if a quote is never closed. */
export function simpleCommands(text: string): SimpleCommand[] | undefined {
  let command: SimpleCommand = { words: [], vague: false };
  const commands = [command];
  let word: string | undefined;
  let redirected = false;
  // What follows the first line of a here-document is not shell.
  const code = text.replace(/((?<!<)<<-? ?['"]?\w.*)\n[\s\S]*/, "$1");
  for (const { 0: token, groups = {} } of `${code}\n`.matchAll(TOKEN)) {
    const { space, expansion, redirection, separator, single, double, escaped, unclosed } = groups;
    if (unclosed) return undefined;
    if (!(space || redirection || separator)) {
      command.vague ||= expansion !== undefined || /[$`]/.test(double ?? "");
      word = (word ?? "") + (single ?? double?.replace(/\\(["\\])/g, "$1") ?? escaped ?? token);
      continue;
    }
    if (word !== undefined && !redirected) command.words.push(word);
    redirected = redirection !== undefined || (redirected && word === undefined);
    word = undefined;
    if (separator) {
      command = { words: [], vague: false };
      commands.push(command);
    }
  }
  return commands;
}
