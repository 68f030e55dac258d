// What every command shares: the root's options, and the set-up that turns them into an app.
import { defineCommand } from "argloom";
import { openStock } from "./stock.js";

export const base = defineCommand({
  options: {
    config: { type: "file", global: true, help: "Read settings from this file alone" },
    stockFile: { type: "file", default: "stock.json", global: true, help: "Where the stock is kept" },
  },
  setup: ({ values }) => openStock(values.stockFile),
});
