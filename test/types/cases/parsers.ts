import { defineCli, defineCommand, formatState } from "argloom";
import * as v from "valibot";
import { expectTypeOf } from "vitest";
import { z } from "zod";

defineCli({
  name: "app",
  options: {
    url: { parse: (text) => new URL(text), required: true },
    dates: { parse: (text) => new Date(text), repeat: "collect" },
    email: { parse: z.email() },
    size: { parse: z.string().transform((text) => text.length), default: "abc" },
    even: { type: "int", parse: v.pipe(v.number(), v.multipleOf(2)), default: 2 },
    tone: { parse: v.picklist(["warm", "cold"]) },
    loud: { type: "boolean", parse: (text) => text.length },
    branch: { choices: ["a"], complete: (word, values) => [word, String(values.url)] },
  },
  args: [{ name: "words", parse: (text) => text.split(" ") }],
  run({ values }) {
    expectTypeOf(values).toEqualTypeOf<{
      url: URL;
      dates: Date[];
      email: string | undefined;
      size: number;
      even: number;
      tone: "warm" | "cold" | undefined;
      loud: number | boolean;
      branch: "a" | undefined;
      words: string[];
    }>();
  },
});

defineCommand({
  options: { url: { parse: (text) => new URL(text) } },
  run: ({ values }) => expectTypeOf(values.url).toEqualTypeOf<URL | undefined>(),
});

defineCli({
  name: "app",
  commands: {
    get: {
      options: {
        annotated: { parse: (text: string) => new URL(text), required: true },
        bare: { parse: (text) => new URL(text), required: true },
        email: { parse: z.email() },
        port: { type: "int", complete: (word) => [word] },
      },
      args: [{ name: "branch", complete: async (word) => [word] }],
      run({ values }) {
        expectTypeOf(values.annotated).toEqualTypeOf<URL>();
        // The compiler settles a subcommand's type before it looks inside such a function.
        expectTypeOf(values.bare as URL).toEqualTypeOf<URL>();
        // @ts-expect-error: and the message says to annotate it
        values.bare?.href;
        expectTypeOf(values.email).toEqualTypeOf<string | undefined>();
        expectTypeOf(values.port).toEqualTypeOf<number | undefined>();
        expectTypeOf(values.branch).toEqualTypeOf<string>();
      },
    },
  },
});

export const everything = defineCommand({
  options: { email: { parse: z.email() }, branch: { complete: (word, values) => [word, `${values.email}`] } },
  commands: { list: { summary: "List", run() {} } },
});

// A function that waits for its parameter's type hides none of the values around it.
defineCli({
  name: "app",
  options: {
    quiet: { type: "boolean" },
    branch: { default: "main", complete: (word) => [word] },
    url: { required: true, parse: (text) => new URL(text) },
    size: { parse: (text) => text.length },
  },
  commands: {
    get: {
      summary: "Get",
      run: ({ values }) =>
        expectTypeOf(values).toEqualTypeOf<{
          quiet: boolean;
          branch: string;
          url: URL;
          size: number | undefined;
        }>(),
    },
  },
  run: ({ values }) => expectTypeOf(values.url).toEqualTypeOf<URL>(),
});

defineCommand({
  run: ({ values }) => expectTypeOf(values).toEqualTypeOf<{ port: number; branch: string }>(),
  options: { port: { type: "int", default: 80, complete: (word) => [word] } },
  args: [{ name: "branch", complete: (word) => [word] }],
});

export const unannotated = defineCommand({
  setup: ({ env }) => env.HOME,
  commands: {
    get: { options: { url: { parse: (text) => new URL(text) } }, run: ({ values }) => values },
    put: {
      options: { url: { help: "Where", parse: (text) => new URL(text) } },
      setup: ({ app }) => app,
      run: ({ values }) => values,
    },
  },
});

// A handler may name its own program.
export const itself = defineCli({
  name: "app",
  commands: { state: { summary: "State", run: (context) => formatState(itself, context) } },
});
