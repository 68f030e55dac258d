import { parseArgs } from "node:util";

/** It has no commands, so it gets the options of the root and of `launch`. */
export function parser(schema) {
  const options = Object.fromEntries(
    Object.entries({ ...schema.options, ...schema.commands.launch.options }).map(([key, option]) => [
      key,
      {
        type: option.type === "boolean" || option.type === "count" ? "boolean" : "string",
        multiple: option.repeat === "collect",
        ...(option.short && { short: option.short }),
      },
    ]),
  );
  return (args) => parseArgs({ args, options, allowPositionals: true }).values.zone;
}
