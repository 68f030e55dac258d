import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exec, ROOT } from "../support/command.js";
import { lacks } from "../support/tools.js";

test.skipIf(lacks("zsh"))("the README's picture is what its program shows today (npm run generate)", () => {
  expect(exec(process.execPath, [join(ROOT, "scripts/picture.js")])).toEqual({
    status: 0,
    stdout: readFileSync(join(ROOT, "docs/ferry.svg"), "utf8"),
    stderr: "",
  });
});
