import { defineCli, defineCommand } from "argloom";

// @ts-expect-error: no name
defineCli({});
// @ts-expect-error: an unknown key on the root
defineCli({ name: "app", sumary: "x" });
// @ts-expect-error: on an option
defineCli({ name: "app", options: { port: { type: "int", defualt: 1 } } });
// @ts-expect-error: on an operand
defineCli({ name: "app", args: [{ name: "file", short: "f" }] });
// @ts-expect-error: on a subcommand
defineCli({ name: "app", commands: { a: { summary: "x", version: "1" } } });
// @ts-expect-error: on a subcommand's option
defineCli({ name: "app", commands: { a: { options: { b: { help: "x", hlep: "x" } } } } });
// @ts-expect-error: on a command in a file of its own
defineCommand({ name: "deploy" });
// @ts-expect-error: an unknown type
defineCli({ name: "app", options: { port: { type: "integer" } } });
// @ts-expect-error: in a subcommand
defineCli({ name: "app", commands: { a: { options: { port: { type: "integer" } } } } });
// @ts-expect-error: an operand with no name
defineCli({ name: "app", args: [{ type: "int" }] });
// @ts-expect-error: a default of another type
defineCli({ name: "app", options: { port: { type: "int", default: "80" } } });
// @ts-expect-error: a default that is not a choice
defineCli({ name: "app", commands: { a: { args: [{ name: "mode", choices: ["x"], default: "y" }] } } });
// @ts-expect-error: a default that parse would not see, and could not have made
defineCli({ name: "app", options: { url: { parse: (text: string) => new URL(text), default: 1 } } });
// @ts-expect-error: a value that the schema does not have
defineCli({ name: "app", options: { port: {} }, run: ({ values }) => values.prot });
// @ts-expect-error: a default command that is not there
defineCli({ name: "app", defaultCommand: "dve", commands: { dev: { run: ({ values }) => values } } });
// @ts-expect-error: in a subcommand
defineCli({ name: "app", commands: { db: { defaultCommand: "sl", commands: { ls: {} } } } });
// @ts-expect-error: in a command in a file of its own
defineCommand({ commands: { list: { summary: "x" } }, defaultCommand: "lsit" });
defineCli({ name: "app", defaultCommand: String("dev"), commands: { dev: {} } });
