/** Mistakes in a schema, each with the path to it. */
import { formatPath, type Path } from "../data/path.js";

export interface SchemaProblem {
  /** The keys and list indexes that lead to the mistake. */
  readonly path: Path;
  readonly message: string;
}

/** Thrown by `defineCli`. The message lists every mistake. */
export class SchemaError extends Error {
  override readonly name = "SchemaError";
  readonly problems: readonly SchemaProblem[];

  constructor(problems: readonly SchemaProblem[]) {
    const lines = problems.map(({ path, message }) => `${formatPath(path)}: ${message}`);
    super(lines.length === 1 ? lines[0] : `${lines.length} mistakes in the schema\n  ${lines.join("\n  ")}`);
    this.problems = problems;
  }
}

/** A suggestion searches every key, which would make a schema of nothing but mistakes slow. */
const MOST_SUGGESTIONS = 100;

/** Collects problems. Each gets its path on the way out, so a schema with no mistakes pays for none. */
export class Report {
  readonly problems: { readonly path: (string | number)[]; readonly message: string }[] = [];

  get wantsSuggestions(): boolean {
    return this.problems.length < MOST_SUGGESTIONS;
  }

  add(message: string, ...steps: (string | number)[]): void {
    this.problems.push({ path: steps, message });
  }

  /** Says that the problems from number `first` on lie below `steps`. */
  nest(first: number, ...steps: Path): void {
    for (const { path } of this.problems.slice(first)) path.unshift(...steps);
  }
}
