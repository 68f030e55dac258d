// The built entry holds help, messages and settings as strings, and compiles each on first use.
import { expect, test } from "vitest";
import { exec } from "../support/command.js";
import { consumer } from "../support/consumer.js";

const BODY = `
  const cli = defineCli({ name: "app", options: { jobs: { type: "int" } } });
  const compiled = [];
  globalThis.Function = new Proxy(Function, { apply: (real, _, [code]) => (compiled.push(code), real(code)) });
  console.log(parse(cli, ["--jobs", "1"]).values.jobs, compiled.length);
  console.log(parse(cli, [], { config: { jobs: 2 } }).values.jobs, compiled.length);
  console.log(parse(cli, ["--jbos"]).errors[0].suggestion, parse(cli, ["-h"]).text.split("\\n")[0]);`;
const cwd = consumer({
  "app.mjs": `import { defineCli, parse } from "argloom";${BODY}`,
  "app.cjs": `const { defineCli, parse } = require("argloom");${BODY}`,
});

test.each(["app.mjs", "app.cjs", "--disallow-code-generation-from-strings app.mjs"])(
  "a good line compiles none of them, and each works when it is needed: %s",
  (line) => {
    expect(exec(process.execPath, line.split(" "), { cwd }).stdout).toBe(
      "1 0\n2 1\n--jobs Usage: app [options]\n",
    );
  },
);
