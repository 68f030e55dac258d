/** What scripts and programs agree on; see docs/protocol.md. Scripts live on in rc files, so version 1 is for ever. */
export const PROTOCOL_VERSION = "1";

/** Marks the reply off from whatever else the program prints, even a banner with no final newline. */
export function frame(reply: string): string {
  return `\n#argloom-begin\n${reply}#argloom-end\n`;
}

/** The program's folder in `argloom`, in the user's cache folder. It needs no quotes in any shell. */
export function cacheName(name: string): string {
  return name.replace(/^\.|[^\w.@+-]/g, "_");
}
