import {
  argument,
  choice,
  command,
  integer,
  multiple,
  object,
  option,
  optional,
  or,
  string,
} from "@optique/core";
import { run } from "@optique/run";

const valueParser = ({ choices, type }) =>
  choices ? choice(choices) : type === "uint8" ? integer() : string();

function optionParser(key, schema) {
  const names = [...(schema.short ? [`-${schema.short}`] : []), `--${key}`];
  if (schema.type === "boolean" || schema.type === "count") return option(...names);
  return (schema.repeat === "collect" ? multiple : optional)(option(...names, valueParser(schema)));
}

function commandParser({ options: own, args = [], commands }, inherited) {
  const options = { ...inherited, ...own };
  if (commands) {
    return or(
      ...Object.entries(commands).map(([name, child]) => command(name, commandParser(child, options))),
    );
  }
  const operand = (arg) =>
    arg.nargs === "*" ? multiple(argument(valueParser(arg))) : argument(valueParser(arg));
  return object({
    ...Object.fromEntries(Object.entries(options).map(([key, each]) => [key, optionParser(key, each)])),
    ...Object.fromEntries(args.map((arg) => [arg.name, operand(arg)])),
  });
}

export function main(schema) {
  const settings = {
    programName: schema.name,
    help: "option",
    version: schema.version,
    completion: "command",
  };
  console.log(run(commandParser(schema, {}), settings).zone);
}
