// Runs the named cases of the grammar through the parser, the engine and each walker.
import { describe, expect, test } from "vitest";
import { interpret } from "../../src/parse/interpret.js";
import { SHELLS } from "../support/terminal.js";
import { lacks } from "../support/tools.js";
import { askEngine, askWalker, expectSame, findsPlugins } from "../support/walkers.js";
import { GROUPS } from "./cases.js";

/** What a case asks of Tab, as lines and what each must give. */
function tabsOf({ name, words, tab, handoff }) {
  if (handoff) return [{ name, line: [...words, ""], gives: { handoff: [...handoff, ""], offers: [] } }];
  return tab.map(([typed, offers]) => ({ name, line: [...words, typed], gives: { offers } }));
}

function expectTabs(tabs, replies) {
  for (const [index, { name, line, gives }] of tabs.entries()) {
    const { offered, files, handoff } = replies[index];
    const paths = files === undefined ? [] : [files.extensions?.length === 0 ? "FOLDERS" : "FILES"];
    const offers = [...offered.map(([value]) => value), ...paths];
    expect.soft({ offers, handoff }, `${name}: ${JSON.stringify(line)}`).toEqual(gives);
  }
}

describe.each(GROUPS)("$name", ({ model, cases }) => {
  const tabs = cases.flatMap(tabsOf);
  const lines = tabs.map(({ line }) => line);

  test.each(cases)("the parser: $name", ({ words, command, values, errors, status }) => {
    const outcome = interpret(model, words, {}, { pluginsOf: findsPlugins });
    expect(outcome.errors?.map(({ code }) => code)).toEqual(errors);
    expect(outcome.status).toBe(status ?? (errors ? "error" : "ok"));
    expect(outcome.command.path).toEqual(command);
    for (const [key, value] of Object.entries(values ?? {}))
      expect(outcome.result.values[key], key).toEqual(value);
  });

  test("the engine", async () => {
    expectTabs(tabs, await Promise.all(lines.map((line) => askEngine(model, line))));
  });

  for (const shell of SHELLS) {
    test.skipIf(lacks(shell))(`the ${shell} walker`, async () => {
      const replies = askWalker(shell, [{ model, lines }]);
      expectTabs(tabs, replies);
      for (const [index, line] of lines.entries())
        expectSame(replies[index], await askEngine(model, line), line.join(" "));
    });
  }
});
