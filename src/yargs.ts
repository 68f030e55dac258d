/** The public API of `argloom/yargs`. */

export type { AdapterSettings as YargsSettings } from "./adopt/core/settings.js";
export { addCompletion } from "./adopt/yargs/adopt.js";
