import { addCompletion } from "argloom/cac";
import { define } from "./cac.js";

export function main(schema) {
  const cli = define(schema);
  addCompletion(cli);
  console.log(cli.parse().options.zone);
}
