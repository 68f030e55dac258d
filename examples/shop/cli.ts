import { defineCli } from "argloom";
import { readConfig } from "argloom/config";
import { base } from "./base.js";
import { list, receive, sell } from "./commands.js";

export const cli = defineCli({
  ...base,
  name: "shop",
  summary: "keep a shop's stock",
  spelling: "kebab",
  envPrefix: "SHOP",
  config: { files: ["shop.yaml", "$XDG_CONFIG_HOME/shop/config.yaml"], option: "config", read: readConfig },
  defaultCommand: "list",
  commands: { list, receive, sell },
});
