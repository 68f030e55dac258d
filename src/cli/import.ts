/** `argloom import` */
import { defineCommand } from "../schema/define.js";

export const importCommand = defineCommand({});
