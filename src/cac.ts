/** The public API of `argloom/cac`. */
export { addCompletion } from "./adopt/cac/adopt.js";
export type { AdapterSettings as CacSettings } from "./adopt/core/settings.js";
