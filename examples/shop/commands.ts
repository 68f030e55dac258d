import { defineCommand } from "argloom";
import { base } from "./base.js";

export const list = defineCommand({
  summary: "Show what is in stock",
  inherits: base,
  options: { atLeast: { type: "uint32", default: 1, help: "Leave out items with fewer than this" } },
  run({ app, values, stdout }) {
    for (const [item, count] of app.counts) if (count >= values.atLeast) stdout.write(`${count}\t${item}\n`);
  },
});

export const receive = defineCommand({
  summary: "Add to the stock",
  inherits: base,
  options: { item: { pairs: "=", type: "uint32", required: true, help: "An item and how many came" } },
  run({ app: { counts }, values }) {
    for (const [item, count] of Object.entries(values.item))
      counts.set(item, (counts.get(item) ?? 0) + count);
  },
});

export const sell = defineCommand({
  summary: "Take one from the stock",
  inherits: base,
  args: [{ name: "item", help: "What was sold" }],
  exitCodes: { 3: "the item is sold out" },
  run({ app: { counts }, values: { item }, fail }) {
    const left = counts.get(item) || fail(`${item} is sold out`, { exitCode: 3 });
    counts.set(item, left - 1);
  },
});
