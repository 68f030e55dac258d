/** `argloom parse` */
import { defineCommand } from "../schema/define.js";

export const parse = defineCommand({});
