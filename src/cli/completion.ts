/** `argloom completion` */
import { defineCommand } from "../schema/define.js";

export const completion = defineCommand({});
