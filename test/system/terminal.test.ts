import { expect, test } from "vitest";
import { styleFor } from "../../src/system/terminal.js";

const TERMINAL = { isTTY: true, columns: 120 };
const PIPE = {};

test.for([
  [{}, PIPE, 80],
  [{}, TERMINAL, 120],
  [{}, { isTTY: true, columns: 0 }, 80],
  [{ COLUMNS: "60" }, TERMINAL, 60],
  [{ COLUMNS: "0" }, TERMINAL, 120],
  [{ COLUMNS: "wide" }, PIPE, 80],
])("%j on %j wraps to %i", ([env, output, width]) => expect(styleFor(env, output).width).toBe(width));

test.for([
  [{}, TERMINAL, true],
  [{}, PIPE, false],
  [{ NO_COLOR: "1" }, TERMINAL, false],
  [{ NO_COLOR: "" }, TERMINAL, true],
  [{ TERM: "dumb" }, TERMINAL, false],
  [{ FORCE_COLOR: "1" }, PIPE, true],
  [{ FORCE_COLOR: "0" }, TERMINAL, false],
  [{ FORCE_COLOR: "1", NO_COLOR: "1" }, PIPE, true],
  [{ CLICOLOR: "0" }, TERMINAL, false],
  [{ CLICOLOR: "1" }, PIPE, false],
  [{ CLICOLOR_FORCE: "1", CLICOLOR: "0" }, PIPE, true],
  [{ CLICOLOR_FORCE: "0" }, PIPE, false],
  [{ CLICOLOR_FORCE: "1", NO_COLOR: "1" }, TERMINAL, false],
])("%j on %j has colour: %s", ([env, output, color]) => expect(styleFor(env, output).color).toBe(color));
