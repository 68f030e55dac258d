/** The public API of `argloom/commander`. */
export { addCompletion } from "./commander/adopt.js";
export type { CommanderSettings } from "./commander/settings.js";
