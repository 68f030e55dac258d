import { defineOptions } from "argloom";

export const globals = defineOptions({
  verbose: { short: "v", type: "count", global: true, help: "Say more" },
});
