import type { CacheCode } from "../descriptor.js";
import check from "./cache-check.sh?raw";
import entry from "./cache-entry.sh?raw";

export const cache: CacheCode = { check, entry };
