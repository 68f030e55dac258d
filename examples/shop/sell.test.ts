// A handler's test, for `node --test`. It touches no file, and leaves the process's exit code alone.
import assert from "node:assert/strict";
import { test } from "node:test";
import { run } from "argloom";
import { cli } from "./cli.js";

test("the last hat can be sold only once", async () => {
  const counts = new Map([["hat", 1]]);
  let errors = "";
  const stderr = { write: (text: string) => (errors += text) };
  const sell = () =>
    run(cli, { argv: ["sell", "hat"], app: { counts }, config: {}, stderr, setExitCode: false });
  assert.deepEqual([await sell(), await sell()], [0, 3]);
  assert.equal(errors, "error: hat is sold out\n");
});
