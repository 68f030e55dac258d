/** `argloom markdown` */
import { defineCommand } from "../schema/define.js";

export const markdown = defineCommand({});
