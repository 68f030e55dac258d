import { Command, Option } from "commander";

function fill(command, { summary = "", aliases = [], options = {}, args = [], commands = {} }) {
  command.description(summary).aliases(aliases);
  for (const [key, { short, type, help, choices, default: fallback }] of Object.entries(options)) {
    const value = type === "boolean" || type === "count" ? "" : " <value>";
    const option = new Option(`${short ? `-${short}, ` : ""}--${key}${value}`, help).default(fallback);
    command.addOption(choices ? option.choices(choices) : option);
  }
  for (const { name, nargs, help } of args)
    command.argument(nargs === "*" ? `[${name}...]` : `<${name}>`, help);
  for (const [name, child] of Object.entries(commands)) fill(command.command(name), child);
  return command;
}

export function parser(schema) {
  const program = fill(new Command(schema.name).version(schema.version), schema);
  const launch = program.commands.find((command) => command.name() === "launch");
  return (argv) => program.parse(argv, { from: "user" }) && launch.opts().zone;
}

export function main(schema) {
  console.log(parser(schema)(process.argv.slice(2)));
}
