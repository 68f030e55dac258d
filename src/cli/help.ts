/** `argloom help` */
import { defineCommand } from "../schema/define.js";

export const help = defineCommand({});
