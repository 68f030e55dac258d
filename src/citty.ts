/** The public API of `argloom/citty`. */
export { addCompletion } from "./adopt/citty/adopt.js";
export type { AdapterSettings as CittySettings } from "./adopt/core/settings.js";
