import { defineCommand } from "argloom";
import { expectTypeOf } from "vitest";
import { shared } from "./shared.js";

const remove = defineCommand({ inherits: shared, args: [{ name: "id", type: "int" }] });

export const remote = defineCommand({
  inherits: shared,
  requireCommand: true,
  commands: {
    add: {
      args: [{ name: "url" }],
      run: ({ values }) => expectTypeOf(values).toEqualTypeOf<{ verbose: number; url: string }>(),
    },
    remove,
  },
});
