// A TypeScript program split over files. Compile it with tsc, or bundle it, to run it under Node 20.
import { defineCli, run } from "argloom";
import { deploy } from "./deploy.js";
import { globals } from "./globals.js";

const cli = defineCli({ name: "ship", summary: "deploy services", options: globals, commands: { deploy } });

await run(cli);
