import { defineCommand } from "argloom";
import { globals } from "./globals.js";

export const deploy = defineCommand({
  summary: "Roll a build out",
  inherits: globals,
  options: { replicas: { type: "uint8", min: 1, default: 2, help: "How many copies to run" } },
  args: [{ name: "target", choices: ["staging", "production"], help: "Which cluster" }],
  // Help, Tab and the other commands never load the handler, or what it imports.
  run: async (context) => (await import("./roll-out.js")).rollOut(context),
});
