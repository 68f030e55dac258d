/** `argloom/config`: the reader of settings files. It is apart, so that a program with none does not carry it. */
export { readConfig } from "./config/read.js";
