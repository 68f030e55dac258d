/** The public API of `argloom/commander`. */
export { addCompletion } from "./adopt/commander/adopt.js";
export type { AdapterSettings as CommanderSettings } from "./adopt/core/settings.js";
