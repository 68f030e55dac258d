// Specs in files whose names tell no format: a script's comments, and a package's bin.
import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { argloom, scratch } from "../support/command.js";
import { errorsIn, SAVINGS, schemaOf } from "./support.js";

const SCRIPT = `#!/bin/sh
# name: not this
# /// argloom
# name: backup
# options:
#   n: { type: int } # a comment

# description: |
#   One.
#
#     # Two.
# ///
echo 'a: [' "name = 1"
`;
const SCHEMA = { name: "backup", options: { n: { type: "int" } }, description: "One.\n\n  # Two.\n" };

test.for(Object.entries(SAVINGS))("a spec in comments, %s", async ([, save]) => {
  expect(await schemaOf("backup", save(SCRIPT))).toEqual(SCHEMA);
});

test("it may be indented, in a script with no #! line", async () => {
  expect(await schemaOf("a.fish", SCRIPT.replace("#!/bin/sh", "").replace(/^#/gm, "\t#"))).toEqual(SCHEMA);
});

test.for([
  ["type: int", "type: itn", "6:16 schema: expected string"],
  ["#   n:", "#\tn:", "6:2 syntax: YAML is indented with spaces"],
  ["# ///\n", "", "3:1 syntax: no line '# ///' ends this spec"],
  ["# options:", "options:", "5:1 syntax: each line of the spec starts with '#'"],
  ["echo", "# /// argloom\necho", "13:1 syntax: a script has one spec"],
  [/# name: backup[^/]*Two.\n/, "", "4:1 schema: the spec is empty"],
  ["/// argloom", "argloom", "1:1 schema: this script holds no spec"],
  [/#[^!][\s\S]*/, 'a="b"', "1:1 schema: this script holds no spec"],
])("with %s as %j, the place is the script's", async ([from, to, expected]) => {
  expect(await errorsIn("backup", SCRIPT.replace(from, to))).toEqual([expect.stringContaining(expected)]);
});

test("a data file may start with #!, and its name keeps it from being a script", async () => {
  expect(await schemaOf("tool", "#!/usr/bin/env run-spec\nname: t")).toEqual({ name: "t" });
  expect(await schemaOf("a.yaml", "#!/usr/bin/env node\n# /// argloom\nname: t")).toEqual({ name: "t" });
});

test("a script is not run, and its own line is shown", () => {
  const cwd = scratch({ backup: `${SCRIPT.replace("int", "itn")}touch ran\n` });
  expect(argloom(["check", "--spec", "backup"], { cwd }).stderr).toContain("   6 | #   n: { type: itn }");
  expect(existsSync(join(cwd, "ran"))).toBe(false);
});

const BINS = {
  "cjs/tool":
    '#!/usr/bin/env node\nconst { defineCli, run } = require("argloom");\nrun(defineCli({ name: "t" }));',
  "esm/tool":
    '#!/usr/bin/env -S node --no-warnings\nimport { defineCli, run } from "argloom";\nawait run(defineCli({ name: "t" }));',
  "esm/package.json": '{"type": "module"}',
  "lib/cli.ts": '#!/usr/bin/env tsx\nexport default { name: "t" as string };',
};

test.for(["cjs/tool", "esm/tool", "link"])("the bin %s is a module", (path) => {
  const cwd = scratch(BINS);
  symlinkSync("lib/cli.ts", join(cwd, "link"));
  const { stdout, stderr } = argloom(["help", "--spec", path], { cwd });
  expect([stdout, stderr]).toEqual([expect.stringContaining("Usage: t"), ""]);
});

test("a bin on standard input is not run", () => {
  const { status, stderr } = argloom(["help", "--spec", "-"], { input: BINS["cjs/tool"] });
  expect([status, stderr]).toEqual([1, expect.stringContaining("holds no spec")]);
});
