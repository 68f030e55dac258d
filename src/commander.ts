/** The public API of `argloom/commander`. */
export { addCompletion } from "./adopt/commander/adopt.js";
export type { CommanderSettings } from "./adopt/commander/settings.js";
