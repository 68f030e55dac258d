import { defineCli, defineCommand, parse } from "argloom";
import { expectTypeOf } from "vitest";
import { deploy } from "./deploy.js";
import { remote } from "./remote.js";
import { shared } from "./shared.js";

export const cli = defineCli({ name: "ship", options: shared, commands: { deploy, remote } });

const result = parse(cli, []);
if (result.status === "ok") {
  expectTypeOf(result.commandPath).toEqualTypeOf<"" | "deploy" | "remote add" | "remote remove">();
  if (result.commandPath === "deploy") expectTypeOf(result.values.region).toEqualTypeOf<"eu" | "us">();
  if (result.commandPath === "remote remove") {
    expectTypeOf(result.values).toEqualTypeOf<{ verbose: number; id: number }>();
  }
}

// @ts-expect-error: deploy inherits a count, and this is a string
defineCli({ name: "ship", options: { verbose: {} }, commands: { deploy } });

// A command in between need not repeat what those below it inherit.
defineCli({ name: "ship", options: shared, commands: { all: defineCommand({ commands: { deploy } }) } });
