/** What tabtab's hooks send, and the replies that each can use. They differ from shell to shell. */
import type { Environment } from "../schema/results.js";
import { type Line, type Quote, splitLine } from "../text/shell-line.js";
import { type Candidate, type Completion, staysOpen } from "./candidate.js";
import { formatLines } from "./cobra.js";

export interface TabtabCall {
  /** `bash`, `zsh`, `fish` or `pwsh`. Any other gets bare words. */
  readonly shell: string;
  /** Its words are those after the program's name. */
  readonly line: Line;
  /** The hook is @pnpm/tabtab's, which can list paths. */
  readonly listsPaths: boolean;
  /** The line ends in a space that the user may not have typed. */
  readonly endsInDoubt: boolean;
}

const LIST_PATHS = "__tabtab_complete_files__\n";
/** How the PowerShell hook says that a new word has begun. */
const EMPTY_WORD = '`"`"';

/** `argv` is `completion -- WORD...` or `completion-server [-- WORD...]`. */
export function readTabtabCall(name: string, argv: readonly string[], env: Environment): TabtabCall {
  // @pnpm/tabtab's hooks set SHELL. tabtab 3 takes the login shell's word for it, as we must.
  const shell = baseName(env.SHELL ?? "");
  const syntax = {
    escape: shell === "pwsh" ? "`" : "\\",
    // COMP_WORDBREAKS is not exported. bash-completion takes `@` out of it; without that, words come split there.
    breaks: argv.includes("@") ? "=:@" : "=:",
  };
  // zsh drops a quote that is still open from COMP_LINE, but not from the words.
  const fromWords = splitLine(argv.slice(2, 3 + Number(env.COMP_CWORD)).join(" "), syntax);
  const line =
    shell === "zsh" && fromWords.quote ? fromWords : splitLine(textBeforeCursor(shell, env), syntax);
  // zsh sends all of `sudo mycli`. Under an alias the name is not there at all.
  const program = line.words.slice(0, -1).findIndex((word) => baseName(word) === name);
  const first = program >= 0 ? program : line.words.findIndex((word) => !/^\w+=/.test(word));
  const words = first >= 0 ? line.words.slice(first + 1) : [];
  return {
    shell,
    line: { ...line, words },
    listsPaths: argv[0] === "completion-server",
    // fish's hook drops quotes and operators and adds a space, but still counts the cursor in the real line.
    endsInDoubt:
      shell === "fish" && words.length > 1 && Number(env.COMP_POINT) > [...(env.COMP_LINE ?? "")].length,
  };
}

function baseName(path: string): string {
  return path.replace(/^.*[\\/]|\.exe$/g, "");
}

function textBeforeCursor(shell: string, env: Environment): string {
  const { COMP_LINE: text = "", COMP_POINT, LC_ALL, LC_CTYPE, LANG } = env;
  if (shell === "pwsh" && text.endsWith(EMPTY_WORD)) return text.slice(0, -EMPTY_WORD.length);
  const point = /^\d+$/.test(COMP_POINT ?? "") ? Number(COMP_POINT) : Infinity;
  if (shell === "pwsh") return text.slice(0, point);
  // bash and zsh count bytes unless the locale is UTF-8. None counts UTF-16 units, as JavaScript does.
  const countsBytes = shell !== "fish" && !/utf-?8/i.test(LC_ALL || LC_CTYPE || LANG || "");
  return countsBytes ? Buffer.from(text).subarray(0, point).toString() : [...text].slice(0, point).join("");
}

export function formatTabtab(completion: Completion, { shell, line, listsPaths }: TabtabCall): string {
  const { candidates, files } = completion;
  if (candidates.length === 0) {
    // bash and PowerShell list paths on an empty reply. The mark makes the bash hook look for the wrong word.
    return files !== undefined && listsPaths && (shell === "zsh" || shell === "fish") ? LIST_PATHS : "";
  }
  if (shell === "bash") return asLines(bashReplies(completion, line));
  if (shell === "zsh") return asLines(candidates.map(zshReply));
  if (shell === "fish") return asLines(candidates.map(fishReply));
  if (shell !== "pwsh") return asLines(candidates.map(({ value }) => value));
  // The hook puts `--name=` back itself.
  const kept = /^--[^=]*=/.exec(line.words.at(-1) ?? "")?.[0].length ?? 0;
  return formatLines(candidates.map(({ value, help }) => ({ value: value.slice(kept), help })));
}

function asLines(replies: readonly string[]): string {
  return replies.map((reply) => `${reply}\n`).join("");
}

/** Readline replaces the word's tail with a reply, and quotes nothing. */
function bashReplies(completion: Completion, { words, quote, tail }: Line): string[] {
  const typed = words.at(-1) ?? "";
  const { candidates } = completion;
  const replies = candidates.map(({ value }) => tail + typedInside(quote, value.slice(typed.length)));
  // Of two replies readline inserts the common start, and so adds no space.
  const open = candidates.length === 1 && candidates.every((candidate) => staysOpen(candidate, completion));
  return open ? [...replies, `${replies[0]} `] : replies;
}

function typedInside(quote: Quote, text: string): string {
  if (quote === "") return text.replace(/[ !"#$&'()*;<>?[\\\]^`{|}~]/g, "\\$&");
  if (quote === "$'") return text.replace(/['\\]/g, "\\$&");
  // No backslash escapes these inside their quotes, so they step outside.
  if (quote === "'") return text.replaceAll("'", "'\\''");
  return text.replace(/["$`\\]/g, "\\$&").replaceAll("!", '"\\!"');
}

/** For `_describe`. */
function zshReply({ value, help }: Candidate): string {
  const parts = help === "" ? [value] : [value, help];
  return parts.map((part) => part.replace(/[\\:]/g, "\\$&")).join(":");
}

/** The hook prints each line with `echo -e`, which takes a bare `-n` for an option of its own. */
function fishReply({ value, help }: Candidate): string {
  const line = help === "" && !/^-[nesE]+$/.test(value) ? value : `${value}\t${help}`;
  return line.replaceAll("\\", "\\\\");
}
