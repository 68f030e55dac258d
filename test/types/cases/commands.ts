import { type Context, defineCli, type ErrorCode, formatState, parse, run } from "argloom";
import { expectTypeOf } from "vitest";

export const cli = defineCli({
  name: "ship",
  options: { verbose: { type: "count", global: true }, name: { type: "int" } },
  args: [{ name: "file", required: false }],
  commands: {
    deploy: {
      options: { region: { choices: ["eu", "us"], required: true } },
      async run(context) {
        expectTypeOf(context.values).toEqualTypeOf<{
          verbose: number;
          name: number | undefined;
          region: "eu" | "us";
        }>();
        expectTypeOf(context.sources.region).toEqualTypeOf<"argv" | "env" | "config" | "default">();
        expectTypeOf(context).toExtend<Context>();
        formatState(context.cli, context);
        // @ts-expect-error: a subcommand's name takes the place of its parent's operands
        context.values.file;
      },
    },
    remote: {
      requireCommand: true,
      options: { registry: { default: "main" } },
      commands: {
        add: {
          args: [{ name: "name" }],
          run: ({ values }) =>
            expectTypeOf(values).toEqualTypeOf<{ verbose: number; registry: string; name: string }>(),
        },
        list: { run() {} },
      },
    },
  },
});
expectTypeOf(run(cli)).toEqualTypeOf<Promise<number>>();

export const result = parse(cli, []);
// @ts-expect-error: the status must be checked first
result.values;
if (result.status === "error") expectTypeOf(result.errors[0]?.code).toExtend<ErrorCode | undefined>();
if (result.status === "help") expectTypeOf(result.text).toEqualTypeOf<string>();
if (result.status === "ok") {
  formatState(cli, result);
  expectTypeOf(result.commandPath).toEqualTypeOf<"" | "deploy" | "remote add" | "remote list">();
  expectTypeOf(result.values.verbose).toEqualTypeOf<number>();
  // @ts-expect-error: only deploy has it
  result.values.region;
  if (result.commandPath === "deploy") expectTypeOf(result.values.region).toEqualTypeOf<"eu" | "us">();
  if (result.commandPath === "") expectTypeOf(result.values.file).toEqualTypeOf<string | undefined>();
  if (result.commandPath === "remote add") {
    expectTypeOf(result.command).toEqualTypeOf<readonly ["remote", "add"]>();
    expectTypeOf(result.values.name).toEqualTypeOf<string>();
  }
}

export const onlyHandlers = defineCli({
  name: "app",
  options: { quiet: { type: "boolean" } },
  commands: {
    list: { run: ({ values }) => expectTypeOf(values).toEqualTypeOf<{ quiet: boolean }>() },
    remote: {
      commands: { add: { run: ({ values }) => expectTypeOf(values.quiet).toEqualTypeOf<boolean>() } },
    },
  },
});
export const routed = parse(onlyHandlers, []);
if (routed.status === "ok")
  expectTypeOf(routed.commandPath).toEqualTypeOf<"" | "list" | "remote" | "remote add">();
