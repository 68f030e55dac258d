/** How large a page of help and a draft may be. Real ones are a fraction of that. */
import { MAX_YAML_TOKENS } from "../../data/limits.js";

export const MAX_HELP_BYTES = 2 ** 20;
export const TOO_LARGE = "is larger than 1 MB, which is the limit for help text";
/** A value and its key take fewer than ten tokens, so a draft within this limit can be loaded. */
export const MAX_DRAFT_VALUES = MAX_YAML_TOKENS / 10;
