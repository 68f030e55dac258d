// The samples in docs/docs-in-ci.md run, and print what it says.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { argloom, exec, ROOT } from "../support/command.js";
import { consumer } from "../support/consumer.js";

const PAGE = readFileSync(join(ROOT, "docs/docs-in-ci.md"), "utf8");
const sample = (language) => new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, "ms").exec(PAGE)[1];

test("the library sample", () => {
  const cwd = consumer({ "sample.js": sample("ts") });
  expect(exec(process.execPath, ["sample.js"], { cwd }).stdout).toContain("Usage: ship deploy");
  expect(readFileSync(join(cwd, "man/ship-deploy.1"), "utf8")).toContain("Roll a build out");
});

test("the CI step fails until the docs are generated", () => {
  const cwd = consumer({
    "README.md": sample("markdown"),
    "src/cli.ts": `import { defineCli, run } from "argloom";\nawait run(defineCli({ name: "ship" }));`,
  });
  const checks = sample("yaml").match(/(?<=npx argloom ).*/g);
  const statusOf = (line) => argloom(line.split(" "), { cwd }).status;
  expect(checks.map((line) => [line, line.replace(" --check", ""), line].map(statusOf))).toEqual([
    [1, 0, 0],
    [1, 0, 0],
  ]);
});
