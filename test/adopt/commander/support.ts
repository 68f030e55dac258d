import { createRequire } from "node:module";
import { convert } from "../../../src/adopt/commander/convert.js";
import { complete } from "../../../src/complete/complete.js";
import { modelOf } from "../../../src/model/cli.js";

/** ARGLOOM_TEST_COMMANDER is the folder of another version to try. */
export const COMMANDER = createRequire(import.meta.url).resolve(
  process.env.ARGLOOM_TEST_COMMANDER ?? "commander",
);
export const { Argument, Command, Option } = await import(COMMANDER);

export function cliFor(program, settings = {}) {
  return convert(program, settings, { script: "/bin/script.js", forManual: true });
}

export function modelFor(program, settings) {
  return modelOf(cliFor(program, settings));
}

export async function offered(model, words) {
  const { candidates } = await complete(model, words, async () => []);
  return candidates.map(({ value }) => value);
}

/** What Tab offers at the end of `line`. */
export function tab(program, line) {
  return offered(modelFor(program), line.split(" "));
}
