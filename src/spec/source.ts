/** What reading a spec gives, before the schema in it is validated. */
import type { Diagnostic, Remark } from "../data/diagnostics.js";

export interface Source {
  /** `program` is a module's `defineCli` program, which can answer Tab itself; `schema` is a module's plain schema. */
  readonly kind: "data" | "schema" | "program";
  /** The schema, or for a `program` the `Cli`. */
  readonly value: unknown;
  /** Those that did not stop the reading. */
  readonly mistakes: readonly Remark[];
  /** Says where in the file each remark belongs. */
  place(remarks: readonly Remark[]): Diagnostic[];
  /** Does work that may call a module's `parse` functions, which must not print among the results or exit. */
  guarded<Result>(work: () => Result): Promise<Result>;
}
