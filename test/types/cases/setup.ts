import { type Context, type ContextOf, defineCli, defineCommand, parse, type ValuesOf } from "argloom";
import { expectTypeOf } from "vitest";

declare function connect(tenant: string): Promise<{ ready: boolean }>;
type App = { api: { ready: boolean } };

defineCli({
  name: "shop",
  options: { tenant: { default: "acme", global: true } },
  setup: async ({ values }) => ({ api: await connect(values.tenant) }),
  commands: {
    list: {
      run(context) {
        expectTypeOf(context.app).toEqualTypeOf<App>();
        expectTypeOf(context).toExtend<Context>();
        return context.app.api.ready || context.fail("not ready", { exitCode: 7 });
      },
    },
    db: {
      summary: "The database",
      setup: () => ({ rows: 1 }),
      commands: { count: { run: ({ app }) => expectTypeOf(app).toEqualTypeOf<{ rows: number }>() } },
    },
    log: {
      summary: "Logs",
      setup: () => {},
      run: ({ app }) => expectTypeOf(app).toEqualTypeOf<App>(),
    },
    late: {
      summary: "The compiler settles this command before it looks inside its setup",
      setup: ({ app }) => ({ ready: app.api.ready }),
      // @ts-expect-error: and says so
      run: ({ app }) => app.ready,
    },
  },
  run: ({ app, signal }) =>
    expectTypeOf([app, signal.aborted] as const).toEqualTypeOf<readonly [App, boolean]>(),
});

defineCli({
  name: "shop",
  setup: async () => ({ api: await connect("acme") }),
  commands: { list: { run: ({ app }) => expectTypeOf(app).toEqualTypeOf<App>() } },
});

export const base = defineCommand({
  options: { tenant: { default: "acme", global: true } },
  setup: async ({ values }) => ({ api: await connect(values.tenant) }),
});
export const db = defineCommand({
  inherits: base,
  options: { table: { required: true } },
  setup: ({ app, values }) => ({ ...app, table: `${values.tenant}.${values.table}` }),
});
export const count = defineCommand({ inherits: db, run: ({ app }) => app.table.length });
export const list = defineCommand({ inherits: base, args: [{ name: "what" }] });
expectTypeOf<ContextOf<typeof list>["app"]>().toEqualTypeOf<App>();
expectTypeOf<ValuesOf<typeof list>>().toEqualTypeOf<{ tenant: string; what: string }>();
expectTypeOf<ValuesOf<typeof count>>().toEqualTypeOf<{ tenant: string; table: string }>();

export const shop = defineCli({
  ...base,
  name: "shop",
  commands: {
    list,
    db: defineCommand({ ...db, inherits: base, commands: { count } }),
    inline: {
      run: ({ app, values }) =>
        expectTypeOf([app, values.tenant] as const).toEqualTypeOf<readonly [App, string]>(),
    },
  },
});
const result = parse(shop, []);
if (result.status === "ok" && result.commandPath === "db count") {
  expectTypeOf(result.values).toEqualTypeOf<{ tenant: string; table: string }>();
}
defineCli({ ...base, name: "shop", commands: { db: defineCommand({ ...db, commands: { count } }) } });

// @ts-expect-error: no setup makes the app that list inherits
defineCli({ name: "shop", options: { tenant: { default: "acme" } }, commands: { list } });
const group = defineCommand({ commands: { list } });
defineCli({ ...base, name: "shop", commands: { group } });
defineCli({
  name: "shop",
  options: { tenant: { type: "int" } },
  setup: async () => ({ api: await connect("") }),
  // @ts-expect-error: a group in between hides nothing
  commands: { group },
});

defineCli({
  ...base,
  name: "shop",
  options: { ...base.options, quiet: { type: "boolean" } },
  commands: { list },
  run: ({ values }) => expectTypeOf(values).toEqualTypeOf<{ tenant: string; quiet: boolean }>(),
});
