/** `argloom check` */
import { defineCommand } from "../schema/define.js";

export const check = defineCommand({});
