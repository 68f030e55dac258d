// The examples that docs/c-libraries.md shows are run with that page's samples.
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exec, ROOT } from "../support/command.js";
import { compile, consumer } from "../support/consumer.js";

const folder = consumer({}, { checkJs: true, noEmit: false, rootDir: "examples", outDir: "built" });
cpSync(join(ROOT, "examples"), join(folder, "examples"), {
  recursive: true,
  filter: (path) => !path.endsWith("commander.js"),
});
const node = (...args) => exec(process.execPath, args, { cwd: folder });

test("the examples pass the type check, and ship runs once it is compiled", () => {
  expect(compile("typescript", folder)).toBe("");
  expect(node("built/ship/cli.js", "deploy", "-v", "staging").stdout).toBe(
    "deploying to staging\nwith 2 replicas\n",
  );
});

test("shop reads its settings, keeps its stock, and passes its own test", () => {
  const shop = (...args) => node("built/shop/main.js", ...args);
  writeFileSync(join(folder, "shop.yaml"), "stockFile: kept.json\nlist:\n  atLeast: 2\n");
  shop("receive", "--item", "hat=3", "--item", "scarf=1");
  shop("sell", "hat");
  expect(shop()).toEqual({ status: 0, stdout: "2\that\n", stderr: "" });
  expect(shop("--stock-file", "other.json").stdout).toBe("");
  expect(node("--test", "built/shop/sell.test.js").status).toBe(0);
});

test("todo keeps a list, and offers its tasks to Tab", () => {
  const todo = (...args) => node("examples/todo.js", ...args);
  todo("add", "buy milk", "-p", "low");
  expect(todo("complete", "--", "done", "b").stdout).toMatch(/^buy milk\n:/);
  todo("done", "press Tab");
  expect(todo("ls").stdout).toBe("low     buy milk\n");
  expect(todo("done", "nothing")).toMatchObject({
    status: 1,
    stderr: "error: no task is called 'nothing'\n",
  });
});
