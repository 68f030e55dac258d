/** The parts of a descriptor that bash and zsh share. */
import type { TableDescriptor } from "../descriptor.js";
import check from "./cache-check.sh?raw";
import entry from "./cache-entry.sh?raw";
import runners from "./runners.sh?raw";
import { sh } from "./syntax.js";

export const common: Pick<TableDescriptor, "syntax" | "cache" | "runners"> = {
  syntax: sh,
  cache: { check, entry },
  runners,
};
