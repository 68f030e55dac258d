import yargs from "yargs";

const TYPES = { boolean: "boolean", count: "count", uint8: "number" };

function fill(builder, { options = {}, commands = {} }) {
  for (const [key, { short, type, help, choices, default: fallback }] of Object.entries(options)) {
    builder.option(key, {
      alias: short,
      type: TYPES[type] ?? "string",
      describe: help,
      choices,
      default: fallback,
    });
  }
  for (const [name, child] of Object.entries(commands)) {
    const operands = (child.args ?? []).map((arg) =>
      arg.nargs === "*" ? ` [${arg.name}..]` : ` <${arg.name}>`,
    );
    builder.command(name + operands.join(""), child.summary, (inner) => fill(inner, child));
  }
  return builder;
}

export function main(schema) {
  const builder = yargs(process.argv.slice(2)).scriptName(schema.name).version(schema.version).completion();
  const { zone } = fill(builder, schema).parse();
  if (process.argv[2] === "launch") console.log(zone);
}
