/** `argloom diff` */
import { defineCommand } from "../schema/define.js";

export const diff = defineCommand({});
