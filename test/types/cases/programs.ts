import { type CommandSchema, defineCli, defineCommand, defineOptions, parse, type ValuesOf } from "argloom";
import { expectTypeOf } from "vitest";

export const serve = defineCli({
  name: "serve",
  defaultCommand: "dev",
  commands: {
    dev: {
      options: {
        clear: { type: "boolean", negatable: true, default: null },
        level: { type: "count", default: null },
        only: { repeat: "collect", default: null },
        open: { nargs: "?", const: true },
        minify: { nargs: "?", const: true, negatable: true, choices: ["fast", "small"] },
        proxy: { nargs: "?", negatable: true, default: "auto" },
        host: { nargs: "?", parse: (text: string) => text, const: true },
        depth: { nargs: 0, parse: (text: string) => text, const: 3 },
        define: { pairs: "=" },
        limit: { pairs: ":", type: "int", default: { cpu: 1 } },
      },
      args: [
        { name: "root", default: null },
        { name: "rest", type: "command", nargs: "*", afterDashes: true },
      ],
      run({ values }) {
        expectTypeOf(values).toEqualTypeOf<{
          clear: boolean | null;
          level: number | null;
          only: string[] | null;
          open: string | true | undefined;
          minify: "fast" | "small" | boolean | undefined;
          proxy: string | false;
          host: string | true | undefined;
          depth: string | 3 | undefined;
          define: Record<string, string>;
          limit: Record<string, number>;
          root: string | null;
          rest: string[];
        }>();
      },
    },
    build: {},
  },
});
const served = parse(serve, []);
if (served.status === "ok") expectTypeOf(served.commandPath).toEqualTypeOf<"dev" | "build">();

// @ts-expect-error: the values of pairs have the option's type
defineCli({ name: "app", options: { limit: { pairs: "=", type: "int", default: { cpu: "1" } } } });
// @ts-expect-error: parsing is synchronous
defineCli({ name: "app", options: { user: { parse: async (text: string) => text } } });

export const globals = defineOptions({
  tenant: { default: "acme", global: true },
  url: { parse: (text) => new URL(text) },
});
expectTypeOf<ValuesOf<typeof globals>>().toEqualTypeOf<{ tenant: string; url: URL | undefined }>();
// @ts-expect-error: checked where it is written
defineOptions({ port: { type: "int", defualt: 80 } });

const PODS = { test: ["canary"], live: ["web"] };
defineCli({
  name: "pods",
  options: {
    stage: { choices: ["test", "live"], default: "test", global: true },
    zone: { required: true },
    url: { parse: (text) => new URL(text) },
    pod: { complete: (_word, values) => PODS[values.stage] },
    node: { help: "Which node", complete: { run: (_word, values) => [values.zone ?? "none"], cache: 5 } },
  },
  commands: {
    logs: {
      options: { lines: { type: "int", default: 10 } },
      args: [
        {
          name: "name",
          complete(_word, values) {
            expectTypeOf(values.lines).toEqualTypeOf<number>();
            expectTypeOf(values.zone).toEqualTypeOf<string | undefined>();
            return PODS[values.stage];
          },
        },
      ],
    },
  },
});

export const plain: CommandSchema = defineCommand({ options: globals, setup: () => 1 });
