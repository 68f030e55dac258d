import { defineCommand } from "argloom";
import { shared } from "./shared.js";

export const deploy = defineCommand({
  inherits: shared,
  options: { region: { choices: ["eu", "us"], default: "eu" } },
  args: [{ name: "files", nargs: "*" }],
  run: async (context) => (await import("./deploy-handler.js")).handle(context),
});

export const status = defineCommand({
  options: { json: { type: "boolean" } },
  run: (context) => import("./deploy-handler.js").then(({ report }) => report(context)),
});
