/** What a script needs to be written in one shell. */
import type { Table } from "./tables.js";

export interface Syntax {
  quote(text: string): string;
  /** A table as a function. `nameOf` gives any table's function. */
  table(name: string, table: Table, nameOf: (table: number) => string): string;
  /** Puts the parts of a large script together so that it stays quick. No line of them is `mark`. */
  joinMany(parts: readonly string[], mark: string): string;
  /** A function that calls `command` with its own arguments added. */
  forwarder(name: string, command: string): string;
  /** Sets a variable of the caller's, or else a global one. */
  assignment(variable: string, text: string, scope: "global" | "caller"): string;
}
