// A spec in each format that the binary must read. No node_modules lies beside them.
import { SUBPATHS } from "../package/project.js";

export const SPECS = {
  "tool.json": '{ "name": "tool", "options": { "size": { "type": "uint64", "help": "Größe" } } }',
  "tool.yaml": `
name: tool-yaml
options:
  size: { type: uint64 }
  host: { complete: { command: "printf '%s\\\\n' web db" } }
`,
  "tool.toml": 'name = "tool"\n[options.size]\ntype = "int64"\ndefault = 9223372036854775807\n',
  "tool.ts": `
import type { CliSchema } from "argloom";
import { hosts } from "./hosts.js";
export default { name: "tool-ts", options: { host: { complete: hosts } } } satisfies CliSchema;
`,
  "hosts.ts": 'export const hosts = async (): Promise<string[]> => ["web", "db"];',
  "tool.mjs": `
import { defineCli, run } from "argloom";
await run(defineCli({ name: "tool", options: { host: { complete: await Promise.resolve(["web"]) } } }));
`,
  "tool.cjs": `
const { defineCli } = require("argloom");
module.exports = defineCli({ name: "tool", options: { host: { choices: ["web"] } } });
`,
  "subpaths.ts": `${SUBPATHS.map((path) => `import "${path}";`).join("\n")}\nexport default { name: "tool" };`,
  "broken.yaml": "name: tool\noptions:\n  size: { typ: int }\n",
  "broken.ts": 'const name: string = "tool";\nthrow new Error(name);\n',
};
