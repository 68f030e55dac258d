/** `argloom complete` */
import { defineCommand } from "../schema/define.js";

export const complete = defineCommand({});
