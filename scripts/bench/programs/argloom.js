import { defineCli, parse, run } from "argloom";

export function parser(schema) {
  const cli = defineCli(schema);
  return (argv) => parse(cli, argv).values.zone;
}

export async function main(schema) {
  schema.commands.launch.run = ({ values }) => console.log(values.zone);
  await run(defineCli(schema));
}
