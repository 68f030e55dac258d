// The oldest and the newest version of each library that the manual claims.
import { createRequire } from "node:module";
import { cac as cac7 } from "cac";
import { cac as cac6 } from "cac-6";
import * as citty2 from "citty";
import * as citty1 from "citty-0.1";
import * as commander10 from "commander-10";
import * as commander15 from "commander-15";
import yargs18 from "yargs";

const yargs17 = createRequire(import.meta.url)("yargs-17/yargs");

export const COMMANDERS = [
  ["10.0", commander10],
  ["15", commander15],
];
export const YARGS = [
  ["17.0", yargs17],
  ["18", yargs18],
];
export const CAC = [
  ["6.7", cac6],
  ["7", cac7],
];
export const CITTY = [
  ["0.1", citty1],
  ["0.2", citty2],
];
