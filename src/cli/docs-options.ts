/** The options that `man` and `markdown` share. */

/** An unset variable in `--out "$DIR"` must not mean the current folder. */
export function somePath(text: string): string {
  if (text === "") throw new Error("expected a path");
  return text;
}

/** Elsewhere `-` means standard output, and `--out tool.md` a file. Neither should make a folder of that name. */
function someFolder(text: string): string {
  if (text === "-" || /\.mdx?$/i.test(text)) {
    throw new Error("expected a folder; for one page, drop --out and redirect the output");
  }
  return somePath(text);
}

export const outOption = {
  type: "dir",
  short: "o",
  parse: someFolder,
  help: "Write a page for each command into this folder",
  description:
    "The folder is made if it is missing. Pages of commands that are gone are removed, " +
    "and a file that argloom did not generate is never touched.",
} as const;

export const checkOption = {
  type: "boolean",
  help: "Write nothing, and exit 1 if a page is stale, missing or left over",
} as const;
