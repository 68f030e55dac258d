import { cac } from "cac";

function addOptions(target, options = {}) {
  for (const [key, { short, type, help, default: fallback }] of Object.entries(options)) {
    const value = type === "boolean" || type === "count" ? "" : " <value>";
    target.option(`${short ? `-${short}, ` : ""}--${key}${value}`, help, { default: fallback });
  }
}

/** cac does not nest commands, so `key add` becomes one name. */
function addCommands(cli, commands = {}, above = "") {
  for (const [name, { summary, options, args = [], commands: below }] of Object.entries(commands)) {
    const operands = args.map((arg) => (arg.nargs === "*" ? ` [...${arg.name}]` : ` <${arg.name}>`));
    addOptions(cli.command(above + name + operands.join(""), summary), options);
    addCommands(cli, below, `${above}${name} `);
  }
}

export function define(schema) {
  const cli = cac(schema.name).help().version(schema.version);
  addOptions(cli, schema.options);
  addCommands(cli, schema.commands);
  return cli;
}

export function parser(schema) {
  const cli = define(schema);
  return (argv) => cli.parse(["node", schema.name, ...argv]).options.zone;
}

export async function main(schema) {
  const cli = define(schema);
  if (schema.isAdopted) (await import("argloom/cac")).addCompletion(cli);
  console.log(cli.parse().options.zone);
}
