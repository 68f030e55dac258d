/** `argloom init` */
import { defineCommand } from "../schema/define.js";

export const init = defineCommand({});
