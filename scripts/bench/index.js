// npm run bench [-- PART...]. Each table comes from one run, so compare its rows, not figures from another machine.
import { existsSync, symlinkSync } from "node:fs";
import { cpus } from "node:os";
import { generators } from "./generators.js";
import { parsing } from "./parsing.js";
import { startup } from "./startup.js";
import { tab } from "./tab.js";

const PARTS = { startup, parsing, tab, generators };

const asked = process.argv.slice(2);
if (asked.some((name) => !Object.hasOwn(PARTS, name))) {
  console.error(`error: the parts are ${Object.keys(PARTS).join(", ")}`);
  process.exit(2);
}
// argloom is imported by name, like its peers, so that it too pays for being looked up.
const link = new URL("node_modules/argloom", import.meta.url);
if (!existsSync(link)) symlinkSync("../../..", link);

console.log(`Node ${process.version} on ${process.platform}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) await PARTS[name]();
