import tab from "@bomb.sh/tab/cac";
import { define } from "./cac.js";

export async function main(schema) {
  const cli = define(schema);
  const zone = (offer) => {
    for (const choice of schema.commands.launch.options.zone.choices) offer(choice, "");
  };
  await tab(cli, { subCommands: { launch: { options: { zone } } } });
  cli.parse();
}
