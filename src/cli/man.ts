/** `argloom man` */
import { defineCommand } from "../schema/define.js";

export const man = defineCommand({});
