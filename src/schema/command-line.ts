import type { Command } from "../model/model.js";

/** What users type to reach a command: `ship remote add`. */
export function commandLine({ lineage }: Command): string {
  return lineage.map(({ name }) => name).join(" ");
}
