/** How `argloom --spec cli.ts` gets hold of a program that calls `run` at its top level, without running it. */
import type { Cli } from "../schema/types.js";

/** The key is shared, as the module may use its own copy of the library. */
const INSPECTOR = Symbol.for("argloom.inspect");

export const ADOPTED = Symbol.for("argloom.adopted");

/** Another parser's program, which can be converted. The module's path names one that has no name. */
export interface Adopted {
  [ADOPTED](path: string): Promise<Cli<unknown>>;
}

export type Inspector = (program: Cli<unknown> | Adopted) => void;

export function currentInspector(): Inspector | undefined {
  return Reflect.get(globalThis, INSPECTOR);
}

/** From now on, `run` hands its program to `inspector` and never returns. */
export function setInspector(inspector: Inspector): void {
  Reflect.set(globalThis, INSPECTOR, inspector);
}
