// The samples in the pages on help and docs run, and print what those say.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { argloom, exec, ROOT, scratch } from "../support/command.js";
import { consumer } from "../support/consumer.js";
import { squeezed } from "./support/renderers.js";

const pageOf = (name) => readFileSync(join(ROOT, `docs/${name}.md`), "utf8");
const sample = (name, language) =>
  new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, "ms").exec(pageOf(name))[1];

function helpOf(spec) {
  return argloom(["help", "--spec", join(scratch({ "t.yaml": spec }), "t.yaml")]).stdout;
}

test("the sample of help", () => expect(helpOf(sample("help", "yaml"))).toBe(sample("help", "text")));

test("the table of what is written for you", () => {
  const rows = [...pageOf("help").matchAll(/^\| `(\w+: \{.*\})` +\| `(.*)` +\|$/gm)];
  const help = squeezed(helpOf(`name: t\noptions:\n${rows.map(([, option]) => `  ${option}\n`).join("")}`));
  expect(rows.length).toBeGreaterThan(5);
  for (const [, , shown] of rows) expect(help).toContain(squeezed(shown));
});

test("the library sample", () => {
  const cwd = consumer({ "sample.js": sample("docs-from-code", "ts") });
  expect(exec(process.execPath, ["sample.js"], { cwd }).stdout).toContain("Usage: ship deploy");
  expect(readFileSync(join(cwd, "man/ship-deploy.1"), "utf8")).toContain("Roll a build out");
});

test("the CI step fails until the docs are generated", () => {
  const cwd = consumer({
    "README.md": sample("markdown", "markdown"),
    "src/cli.ts": `import { defineCli, run } from "argloom";\nawait run(defineCli({ name: "ship" }));`,
  });
  const checks = sample("docs-in-ci", "yaml").match(/(?<=npx argloom ).*/g);
  const statusOf = (line) => argloom(line.split(" "), { cwd }).status;
  expect(checks.map((line) => [line, line.replace(" --check", ""), line].map(statusOf))).toEqual([
    [1, 0, 0],
    [1, 0, 0],
  ]);
});
