import { defineCli, run } from "argloom";

export async function main(schema) {
  schema.commands.launch.run = ({ values }) => console.log(values.zone);
  await run(defineCli(schema, { check: false }));
}
