import { expect, it } from "vitest";
import { defineCli, run } from "../../src/index.js";

const cli = defineCli({
  name: "ship",
  options: {
    region: { choices: [{ value: "eu", help: "Europe" }, "us"] },
    define: { short: "D", complete: ["mode=fast", "key="] },
    config: { type: "file", extensions: ["yaml", "yml"] },
    out: { type: "dir" },
    log: { type: "file" },
  },
});

it.each([
  ["__complete --region ", "eu\tEurope\nus\n:36\n"],
  ["__completeNoDesc --region ", "eu\nus\n:36\n"],
  ["__complete --region=u", "us\n:4\n"],
  ["__complete -Dmode=f", "fast\n:4\n"],
  ["__complete --define=mode=f", "mode=fast\n:4\n"],
  ["__complete -D k", "key=\n:6\n"],
  ["__complete --config ", "yaml\nyml\n:8\n"],
  ["__complete --out ", ":16\n"],
  ["__complete --log ", ":0\n"],
])("%j replies as cobra's scripts expect", async (line, reply) => {
  let text = "";
  await run(cli, { argv: line.split(" "), env: {}, stdout: { write: (part) => (text += part) } });
  expect(text).toBe(reply);
});

it.each([
  [{ COBRA_COMPLETION_DESCRIPTIONS: "false" }, "eu"],
  [{ SHIP_COMPLETION_DESCRIPTIONS: "0" }, "eu"],
  [{ COBRA_COMPLETION_DESCRIPTIONS: "false", SHIP_COMPLETION_DESCRIPTIONS: "true" }, "eu\tEurope"],
  [{ COBRA_COMPLETION_DESCRIPTIONS: "nonsense" }, "eu\tEurope"],
])("under %j, __complete gives the line %j", async (env, line) => {
  let text = "";
  await run(cli, { argv: ["__complete", "--region", "e"], env, stdout: { write: (part) => (text += part) } });
  expect(text).toBe(`${line}\n:4\n`);
});
