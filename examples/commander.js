#!/usr/bin/env node
// A commander program. Only the call to addCompletion is argloom's.
import { addCompletion } from "argloom/commander";
import { Command, Option } from "commander";

const MENU = { veggie: ["margherita", "funghi"], meat: ["diavola", "prosciutto"] };

const program = new Command("pizza")
  .description("Order pizza from the terminal")
  .version("1.2.0")
  .option("-c, --config <file>", "read settings from this file")
  .option("--no-color", "print without colours");

program
  .command("order")
  .description("Order one or more pizzas")
  .argument("<pizzas...>", "what to order")
  .addOption(
    new Option("-s, --size <size>", "how big").choices(["small", "medium", "large"]).default("medium"),
  )
  .addOption(new Option("--address <street>", "where to deliver").env("PIZZA_ADDRESS").conflicts("pickup"))
  .option("--pickup", "collect it yourself")
  .option("--veggie", "no meat")
  .addHelpText("after", "\nExample:\n  $ pizza order --size large funghi")
  .action((pizzas, { size }) => console.log(`Ordered: ${pizzas.join(", ")} (${size})`));

program
  .command("menu")
  .alias("ls")
  .description("List the pizzas")
  .action(() => console.log(Object.values(MENU).flat().join("\n")));

addCompletion(program, {
  values: {
    "--config": { extensions: ["json"] },
    "order --address": { complete: [] },
    "order <pizzas>": {
      complete: (_word, { veggie }) => (veggie ? MENU.veggie : Object.values(MENU).flat()),
    },
  },
});

program.parse();
