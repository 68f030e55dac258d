import type { Cli } from "argloom";

/** The values of a program's results. */
export type ValuesOf<Program> = Program extends Cli<{ values: infer Values }> ? Values : never;
