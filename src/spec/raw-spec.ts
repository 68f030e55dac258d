/** What reading a spec gives, before the schema in it is validated. */
import type { Diagnostic } from "../data/diagnostics.js";

export interface RawSpec {
  /** `program` is a module's `defineCli` program, which can answer Tab itself; `schema` is a module's plain schema. */
  readonly kind: "data" | "schema" | "program";
  /** The schema, or for a `program` the `Cli`. */
  readonly value: unknown;
  /** The errors that did not stop the reading, and warnings about text that may have been misread. */
  readonly diagnostics?: readonly Diagnostic[];
  /** Says where in the file each belongs. */
  place(diagnostics: readonly Diagnostic[]): Diagnostic[];
  /** Does work that may call a module's `parse` functions, which must not print among the results or exit. */
  guarded<Result>(work: () => Result): Promise<Result>;
}
